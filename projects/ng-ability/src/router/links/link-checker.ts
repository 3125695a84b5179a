import {
  computed,
  EnvironmentInjector,
  inject,
  Injectable,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { type ActivatedRoute, Router, UrlTree } from '@angular/router';
import { ɵfailed as failed, ɵDENIED as DENIED } from 'ng-ability/policy';
import type { CheckSource } from '../../injection/check-source';
import { LinkDiagnostics } from '../development/link-diagnostics';
import { flattenRoutes } from '../route-tree';
import { followPlan } from './follow-plan';
import { isLinkGoal } from './is-link-goal';
import { LAZY_LINKS, type LazyLoader } from './lazy-loader';
import { pathOf } from './place';
import { type Plan, plan } from './plan';
import { recognize } from './recognize';
import type { RouteDecision } from '../route-decision';
import { RouteLists } from './route-lists';
import { RouteScopes } from './route-scopes';
import { watchRoutes } from './watch-routes';

/** A link on the page keeps its own plan, so this bounds only what code has checked. */
const MAX_PLANS = 2000;

/** A URL, a `UrlTree`, or what `routerLink` takes. */
export type LinkTarget = string | UrlTree | readonly unknown[] | null | undefined;

/** A URL, and the ways to it for as long as the routes stay as they are. */
export interface Link {
  readonly url: string;
  plan?: Signal<Plan>;
  lists?: RouteLists;
}

/** What a check of a link goes by, beside its URL. */
export interface LinkOptions {
  readonly thing?: unknown;
  readonly source?: CheckSource;
  /** Loads lazy routes, with or without `withLazyLinks()`. */
  readonly loader?: LazyLoader;
  /** The lists of `redirectToFirstOpen()` that have led here. */
  readonly followed?: readonly (readonly string[])[];
}

/** Decides links, and has them decided again when the router learns something. */
@Injectable({ providedIn: 'root' })
export class LinkChecker {
  readonly #injector = inject(EnvironmentInjector);
  readonly #router = inject(Router);
  readonly #loader = inject(LAZY_LINKS, { optional: true });
  readonly #diagnostics = ngDevMode && inject(LinkDiagnostics);
  readonly #links = new Map<string, Link>();
  readonly #version = signal(0);
  readonly #navigations = signal(0);
  readonly #active = computed(() => {
    this.#navigations();
    return flattenRoutes(this.#router.routerState.snapshot.root).map((it) => it.routeConfig);
  });
  readonly #scopes = new RouteScopes((route) => this.#active().includes(route));
  #config = this.#router.config;
  #lists = new RouteLists();
  /** The lists that the links on the page know of. */
  #announced = this.#lists;

  constructor() {
    watchRoutes(
      () => this.#refresh(),
      () => this.#navigations.update((count) => count + 1),
    );
  }

  /** A string from the root is a URL. Any other is read as `routerLink` reads it. */
  linkTo(target: LinkTarget, relativeTo?: ActivatedRoute | null): Link | undefined {
    const fullUrl = this.#urlOf(target, relativeTo);
    if (fullUrl === undefined) {
      return undefined;
    }
    // No route matches on the query or the fragment.
    const url = fullUrl.replace(/[?#].*/s, '');
    if (!this.#links.has(url)) {
      if (this.#links.size >= MAX_PLANS) {
        this.#links.clear();
      }
      this.#links.set(url, { url });
    }
    return this.#links.get(url);
  }

  /** Drops the plans if the routes have changed. Code may check a link before anything else has noticed. */
  lookAtRoutes(): void {
    if (this.#config !== this.#router.config || this.#lists.hasChanged()) {
      this.#config = this.#router.config;
      this.#lists = new RouteLists();
    }
  }

  decide(link: Link | undefined, options: LinkOptions, isChoice = false): RouteDecision {
    if (!link) {
      return DENIED;
    }
    this.#version();
    const { thing, source, loader = this.#loader, followed = [] } = options;
    try {
      const decision = followPlan(this.#planOf(link), {
        thing,
        check: (guard, it) =>
          this.#scopes.check(
            guard,
            it,
            ngDevMode ? this.#diagnostics!.source(link.url, pathOf(guard.place), source) : source,
          ),
        isGoal: (end, detour) => {
          // A landing page is no good if its refusal only ends on a ** route.
          const isGoal = isLinkGoal(end, detour) && !(isChoice && end.isWildcard && detour.refusal);
          if (ngDevMode && !detour.isGuess) {
            this.#diagnostics!.ended(link.url, end, detour.refusal, isGoal);
          }
          return isGoal;
        },
        load: (place) => !!loader?.load(place, () => this.#refresh(true)),
        follow: (choices) =>
          followed.includes(choices)
            ? DENIED
            : this.#follow(choices, { ...options, followed: [...followed, choices] }),
      });
      if (ngDevMode) {
        this.#diagnostics!.decided(link.url, decision);
      }
      return decision;
    } catch (error) {
      // A matcher or a provider threw, as it would in a navigation.
      if (ngDevMode) {
        this.#diagnostics!.failed(link.url, error);
      }
      return failed(error);
    }
  }

  /** The decision for the first choice that is not refused, or else for the last. */
  #follow([first, ...others]: readonly string[], options: LinkOptions): RouteDecision {
    const decision = this.decide(this.linkTo(first), options, others.length > 0);
    return decision.allowed || decision.outcome === 'pending' || !others.length
      ? decision
      : this.#follow(others, options);
  }

  #urlOf(target: LinkTarget, relativeTo: ActivatedRoute | null | undefined): string | undefined {
    if (
      target === null ||
      target === undefined ||
      (typeof target === 'string' && target[0] === '/')
    ) {
      return target ?? undefined;
    }
    if (target instanceof UrlTree) {
      return this.#router.serializeUrl(target);
    }
    // Even absolute commands keep the outlets that are open.
    this.#navigations();
    try {
      return this.#router.serializeUrl(this.#router.createUrlTree([target].flat(), { relativeTo }));
    } catch (error) {
      if (ngDevMode) {
        this.#diagnostics!.failed(`[${target}]`, error);
      }
      return undefined;
    }
  }

  #planOf(link: Link): Plan {
    const [config, lists] = [this.#config, this.#lists];
    if (link.lists !== lists) {
      const parse = (url: string): UrlTree => this.#router.parseUrl(url);
      link.lists = lists;
      link.plan = computed(() =>
        plan((oracle) => recognize(config, lists, link.url, parse, oracle), this.#injector),
      );
    }
    return link.plan!();
  }

  #refresh(isForced = false): void {
    if (this.#injector.destroyed) {
      return;
    }
    this.lookAtRoutes();
    if (isForced || this.#announced !== this.#lists || untracked(() => this.#scopes.hasChanged())) {
      this.#announced = this.#lists;
      this.#version.update((version) => version + 1);
    }
  }
}
