import type { Data, Route } from '@angular/router';
import { abilityGuards, type Place, type PlacedGuard } from './place';
import type { Matched, Oracle, Recognition } from './recognize';

/** A point where the way to a URL forks: at `canMatch` guards, or at a lazy route that has not loaded. */
export interface Fork {
  readonly place: Place;
  readonly guards: readonly PlacedGuard[];
  /** Something else has a say too: another guard, or the inside of the lazy route. */
  readonly doubt: 'guard' | 'lazy' | undefined;
  /** The way on if the route matches, or if it does not. Each is found once, when first taken. */
  next(isMatch: boolean): Plan;
}

/** Where a way ends. */
export interface End {
  readonly kind: 'page' | 'unmatched' | 'redirect function';
  /** The ability guards of the activation, in the router's order. */
  readonly guards: readonly PlacedGuard[];
  /** The innermost route with a guard that takes a thing. */
  readonly thingRoute: Route | undefined;
  readonly isWildcard: boolean;
  /** The app has marked it as no place for a link to lead to. */
  readonly isClosed: boolean;
  readonly isUnloaded: boolean;
}

/** All the ways to one URL. It depends on no user, so a change of user matches no URL again. */
export type Plan = Fork | End;

/**
 * @param answers - What was answered at the forks so far.
 * @param waitFor - Hears of each lazy route that would change the plan by loading.
 */
export function plan(
  recognize: (oracle: Oracle) => Recognition,
  waitFor: (route: Route) => void,
  answers: readonly boolean[] = [],
): Plan {
  const forks: Omit<Fork, 'next'>[] = [];
  // A route that is met again gets the same answer, or a loop of redirects would fork without end.
  const answer = (fork: Omit<Fork, 'next'>): boolean => {
    const at = forks.findIndex(
      ({ place, doubt }) => place.route === fork.place.route && doubt === fork.doubt,
    );
    return answers[at < 0 ? forks.push(fork) - 1 : at] ?? true;
  };
  const passed: Route[] = [];
  const recognition = recognize({
    redirected: (route) => passed.push(route),
    mayMatch(place) {
      const { canMatch } = place.route;
      const guards = abilityGuards(canMatch, place);
      return answer({
        place,
        guards,
        doubt: guards.length < canMatch!.length ? 'guard' : undefined,
      });
    },
    mayContain(place) {
      waitFor(place.route);
      return answer({ place, guards: [], doubt: 'lazy' });
    },
  });

  const matched = typeof recognition === 'string' ? [] : recognition;
  const unloaded = matched.filter(({ hasUnknownChild }) => hasUnknownChild !== undefined);
  unloaded.forEach(({ route }) => waitFor(route));
  passed.push(...matched.map(({ route }) => route));
  const end: End = {
    kind:
      recognition === 'unknown'
        ? 'redirect function'
        : recognition === 'unmatched'
          ? recognition
          : 'page',
    guards: activationGuards(matched),
    thingRoute: matched.findLast(takesThing)?.route,
    isWildcard: passed.some(({ path }) => path === '**'),
    isClosed: passed.some(({ data }) => data?.['canOpen'] === false),
    isUnloaded: unloaded.length > 0,
  };

  // The forks beyond the answers were all taken with a yes.
  return forks.slice(answers.length).reduceRight<Plan>((yes, fork, at) => {
    let no: Plan | undefined;
    const way = [...answers, ...Array<boolean>(at).fill(true), false];
    return { ...fork, next: (isMatch) => (isMatch ? yes : (no ??= plan(recognize, waitFor, way))) };
  }, end);
}

/** The end of the way on which every further route matches. */
export function firstEnd(way: Plan): End {
  return 'kind' in way ? way : firstEnd(way.next(true));
}

function activationGuards(matched: readonly Matched[]): PlacedGuard[] {
  return matched.flatMap((place) => {
    const { canActivate, canActivateChild } = place.route;
    const below = matched.filter((it) => isBelow(it, place));
    const forChildren = abilityGuards(canActivateChild, place).flatMap((guard) =>
      guard.spec.dataKey
        ? below.map((it) => askedAbout(guard, it))
        : below.length || place.hasUnknownChild
          ? guard
          : [],
    );
    return [
      ...abilityGuards(canActivate, place).map((it) => askedAbout(it, place)),
      ...forChildren,
    ];
  });
}

function askedAbout(guard: PlacedGuard, place: Place): PlacedGuard {
  const { route } = place;
  return { ...guard, target: guard.spec.inheritsData ? { ...route, data: dataAt(place) } : route };
}

/** A route's static data, with what it inherits by the router's default. */
function dataAt({ route, parent }: Place): Data {
  const inherits =
    parent && (route.path === '' || !(parent.route.component ?? parent.route.loadComponent));
  return { ...(inherits && dataAt(parent)), ...route.data };
}

function isBelow({ parent }: Place, above: Place): boolean {
  return !!parent && (parent === above || isBelow(parent, above));
}

function takesThing(place: Place): boolean {
  const { canMatch = [], canActivate = [], canActivateChild = [] } = place.route;
  return abilityGuards([...canMatch, ...canActivate, ...canActivateChild], place).some(
    ({ spec }) => spec.thing,
  );
}
