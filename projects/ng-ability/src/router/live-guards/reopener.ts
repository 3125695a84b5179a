import { inject, Injectable, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, type Route, Router } from '@angular/router';
import { NavigationTracker } from '../navigation-tracker';
import { flattenRoutes } from '../route-tree';
import { forceRerun, type Undo } from '../router-patches';
import { GuardLedger } from './guard-ledger';
import { OutdatedData } from './outdated-data';

/**
 * What a navigation opens afresh, of the routes that stay active in it.
 *
 * - `stalePages`: what was opened or loaded for another user. This is the default.
 * - `everything`: those, and all other routes run their guards and resolvers again.
 */
export type Reopening = 'stalePages' | 'everything' | 'nothing';

/**
 * Has the next navigation open afresh what belongs to another user. The router would keep a route that
 * stays active, so for that one navigation the route is made to run again, and `KeptPages` refuses to
 * reuse its component. Should that not work, the old guard still denies, and the user is evicted.
 */
@Injectable({ providedIn: 'root' })
export class Reopener {
  readonly #router = inject(Router);
  readonly #ledger = inject(GuardLedger);
  readonly #outdatedData = inject(OutdatedData);

  /** The routes that run their guards and resolvers again in the navigation under way. */
  readonly #rerun = new Map<Route, Undo>();
  /** Those of them whose components are constructed anew. */
  readonly #rebuilt = new Set<Route | null>();
  #next: Reopening = 'stalePages';

  constructor() {
    inject(NavigationTracker).follow({
      guardsStarted: () => this.#prepare(),
      ended: ({ wasDeactivating }) => {
        // To reopen a page, the router asks its canDeactivate guard. That guard may refuse by starting a
        // navigation that stays on the page, and if that one reopened the page too, it would never end.
        this.#next = wasDeactivating && this.#rerun.size ? 'nothing' : 'stalePages';
        this.#rerun.forEach((undo) => undo());
        this.#rerun.clear();
        this.#rebuilt.clear();
      },
    });
  }

  /** Call it right after starting a navigation. */
  setForCurrentNavigation(reopening: Reopening): void {
    // The router may have skipped it already.
    if (untracked(this.#router.currentNavigation)) {
      this.#next = reopening;
    }
  }

  /** Whether the navigation under way must construct a route's component anew. */
  isRebuilding(route: ActivatedRouteSnapshot): boolean {
    return this.#rebuilt.has(route.routeConfig);
  }

  #prepare(): void {
    if (this.#next === 'nothing') {
      return;
    }
    const outdated = this.#outdatedData.renew();
    for (const route of flattenRoutes(this.#router.routerState.snapshot.root).slice(1)) {
      const isStale = this.#ledger.guardsOf(route).some((guard) => guard.isStale());
      if (isStale || this.isRebuilding(route.parent!)) {
        this.#rebuilt.add(route.routeConfig);
      }
      if (
        this.#next === 'everything' ||
        outdated.includes(route.routeConfig) ||
        this.isRebuilding(route)
      ) {
        this.#runAgain(route);
      }
    }
  }

  /** With the routes above that have resolvers, whose data the route inherits. */
  #runAgain(route: ActivatedRouteSnapshot): void {
    for (const { routeConfig: config } of route.pathFromRoot) {
      if (config && (config === route.routeConfig || config.resolve) && !this.#rerun.has(config)) {
        this.#rerun.set(config, forceRerun(config));
      }
    }
  }
}
