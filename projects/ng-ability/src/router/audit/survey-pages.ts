import { computed, inject, Injector } from '@angular/core';
import { type Route, UrlSerializer, type UrlTree } from '@angular/router';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { followPlan } from '../links/follow-plan';
import { LazyLoader } from '../links/lazy-loader';
import { type Place, wayTo } from '../links/place';
import { type Plan, plan } from '../links/plan';
import { recognize } from '../links/recognize';
import { childrenOf } from '../links/route-internals';
import { RouteLists } from '../links/route-lists';
import { RouteScopes } from '../links/route-scopes';
import { endsAt, listPages, listPlaces, sampleUrl } from './list-pages';
import { dataKeysIn, hasOtherGuard, hasUnreadRule, isGuarded } from './page-guards';

/** One page of a configuration. */
export interface SurveyedPage {
  readonly path: string;
  readonly isUnguarded: boolean;
  readonly isUnread: boolean;
  /** It stands for a lazy route that has not loaded. */
  readonly isUnloaded: boolean;
  /** Has the router load those. It resolves however that ends. */
  load(): Promise<unknown>;
  /** For the present user. */
  access(): 'open' | 'denied' | 'depends';
}

/**
 * Gives a function that lists the pages of some routes, and walks to each as a link does. It gives
 * the same list until they change. Call it in an injection context.
 */
export function createSurvey(): (routes: readonly Route[]) => readonly SurveyedPage[] {
  const injector = inject(Injector);
  const scopes = new RouteScopes(() => false);
  let last: { shape: unknown[]; pages: SurveyedPage[] } | undefined;
  return (routes) => {
    const places = listPlaces(routes);
    const shape = places.flatMap(({ route }) => [route, childrenOf(route)]);
    if (shape.length !== last?.shape.length || shape.some((it, at) => it !== last!.shape[at])) {
      last = { shape, pages: survey(routes, places, scopes, injector) };
    }
    return last.pages;
  };
}

function survey(
  routes: readonly Route[],
  places: readonly Place[],
  scopes: RouteScopes,
  injector: Injector,
): SurveyedPage[] {
  const warnings = injector.get(DevelopmentWarnings);
  const parse = (url: string): UrlTree => injector.get(UrlSerializer).parse(url);
  const lists = new RouteLists();
  const keys = dataKeysIn(places);

  const planTo = (page: Place): Plan => {
    const way = wayTo(page);
    // No URL can be made up for a matcher, so its routes are taken to match.
    return way.some(({ route }) => route.matcher)
      ? plan(
          (oracle) =>
            way.every((it) => !it.route.canMatch?.length || oracle.mayMatch(it))
              ? way
              : 'unmatched',
          injector,
        )
      : plan((oracle) => recognize(routes, lists, sampleUrl(page), parse, oracle), injector);
  };

  const accessTo = (way: Plan, path: string, page: Route): ReturnType<SurveyedPage['access']> => {
    let isSure = true;
    const decision = followPlan(way, {
      thing: undefined,
      check: (guard, thing) => scopes.check(guard, thing, undefined),
      isGoal({ kind, matched, choices }) {
        const isGoal = matched.some(({ route }) => route === page) || endsAt(matched, path);
        isSure &&= !isGoal || !matched.some(hasOtherGuard);
        // A function may redirect to this very page.
        return isGoal || (kind === 'redirect function' && !choices);
      },
    });
    return decision.allowed && isSure && !decision.unknown
      ? 'open'
      : decision.allowed || decision.outcome === 'pending'
        ? 'depends'
        : 'denied';
  };

  return [...listPages(places)].map(([path, pages]) => {
    const plans = computed(() => pages.map(planTo));
    return {
      path,
      isUnguarded: !pages.every(isGuarded),
      isUnread: pages.some((page) => keys.some((key) => hasUnreadRule(page, key))),
      isUnloaded: pages.some(({ route }) => !childrenOf(route)),
      load() {
        const loader = injector.get(LazyLoader);
        loader.forgetAttempts();
        const unloaded = pages.filter(({ route }) => !childrenOf(route));
        return Promise.all(unloaded.map((page) => loader.settled(page)));
      },
      access() {
        try {
          const found = plans().map((way, at) => accessTo(way, path, pages[at].route));
          return found.includes('open') ? 'open' : found.includes('depends') ? 'depends' : 'denied';
        } catch (error) {
          // As it would in a navigation.
          warnings.warn(
            `audit ${path}`,
            () => `Nobody can open ${path}, because this was thrown: ${error}`,
          );
          return 'denied';
        }
      },
    };
  });
}
