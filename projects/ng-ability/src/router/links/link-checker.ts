import { DestroyRef, inject, Injectable, NgZone, signal, untracked } from '@angular/core';
import {
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  type Route,
  RouteConfigLoadEnd,
  Router,
} from '@angular/router';
import { ɵcreateDecision as createDecision } from 'ng-ability/policy';
import type { DirectiveSource } from '../../development/check-source';
import { LinkDiagnostics } from '../development/link-diagnostics';
import { followPlan } from './follow-plan';
import { pathOf } from './place';
import { type Plan, plan } from './plan';
import { recognize } from './recognize';
import type { RouteDecision } from './route-decision';
import { childrenOf } from './route-internals';
import { RouteScopes } from './route-scopes';

/** A link on the page keeps its own plan, so this bounds only what code has asked about. */
const MAX_PLANS = 2000;

/** A URL, and the ways to it for as long as the routes stay as they are. */
export interface Link {
  readonly url: string;
  plan?: Plan;
  config?: readonly Route[];
  /** The lazy routes on its ways that have not loaded. */
  readonly awaited: Set<Route>;
}

/** Decides links, and has them decided again when the router learns something. */
@Injectable({ providedIn: 'root' })
export class LinkChecker {
  /** Changes with each navigation, on which a relative link depends. */
  readonly navigations = signal(0);

  readonly #router = inject(Router);
  readonly #scopes = new RouteScopes();
  readonly #diagnostics = ngDevMode && inject(LinkDiagnostics);
  readonly #links = new Map<string, Link>();
  readonly #awaited = new Set<Route>();
  readonly #version = signal(0);
  #config = this.#router.config;

  constructor() {
    const zone = inject(NgZone);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const subscription = this.#router.events.subscribe((event) => {
      const hasEnded =
        event instanceof NavigationEnd ||
        event instanceof NavigationCancel ||
        event instanceof NavigationError;
      if (hasEnded) {
        this.navigations.update((count) => count + 1);
        this.#refresh();
      }
      // Loaded routes are put in place, and injectors preloaded or cleaned up, after these events.
      if (hasEnded || event instanceof RouteConfigLoadEnd) {
        clearTimeout(timer);
        timer = zone.runOutsideAngular(() => setTimeout(() => this.#refresh()));
      }
    });
    inject(DestroyRef).onDestroy(() => {
      subscription.unsubscribe();
      clearTimeout(timer);
    });
  }

  linkTo(fullUrl: string): Link {
    // No route matches on the query or the fragment.
    const url = fullUrl.replace(/[?#].*/s, '');
    if (!this.#links.has(url)) {
      if (this.#links.size >= MAX_PLANS) {
        this.#links.clear();
      }
      this.#links.set(url, { url, awaited: new Set() });
    }
    return this.#links.get(url)!;
  }

  decide(link: Link, thing: unknown, source?: DirectiveSource | null): RouteDecision {
    this.#version();
    try {
      const decision = followPlan(this.#planOf(link), {
        thing,
        ask: ({ spec, place, target }, it) => {
          const service = this.#scopes.serviceAt(place);
          return (
            service &&
            spec.check(
              service,
              it,
              ngDevMode && this.#diagnostics!.source(link.url, pathOf(place), source),
              target,
            )
          );
        },
        ended: ngDevMode
          ? (end, refusal) => this.#diagnostics!.ended(link.url, end, refusal)
          : undefined,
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
      return createDecision('failed', undefined, undefined, undefined, error);
    }
  }

  #planOf(link: Link): Plan {
    const router = this.#router;
    const { config } = router;
    if (link.config !== config || (link.awaited.size && [...link.awaited].some(childrenOf))) {
      link.awaited.clear();
      link.plan = plan(
        (oracle) => recognize(config, link.url, (url) => router.parseUrl(url), oracle),
        (route) => [link.awaited, this.#awaited].forEach((routes) => routes.add(route)),
      );
      link.config = config;
    }
    return link.plan!;
  }

  #refresh(): void {
    const loaded = [...this.#awaited].filter(childrenOf);
    loaded.forEach((route) => this.#awaited.delete(route));
    if (
      untracked(() => this.#scopes.hasChanged()) ||
      loaded.length ||
      this.#config !== this.#router.config
    ) {
      this.#config = this.#router.config;
      this.#version.update((version) => version + 1);
    }
  }
}
