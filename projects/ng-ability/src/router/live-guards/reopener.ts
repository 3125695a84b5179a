import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  GuardsCheckStart,
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  type Route,
  Router,
  RouteReuseStrategy,
} from '@angular/router';
import { flattenRoutes } from '../route-tree';
import { OutdatedData } from './outdated-data';
import { WatchLedger } from './watch-ledger';

/**
 * Has the next navigation open afresh what was loaded for another user. The router would keep a
 * route that stays, so for that one navigation it is told otherwise, by the route's
 * `runGuardsAndResolvers` and by the reuse strategy. Should it not listen, the old guard still stands
 * as a denial, and the user is evicted.
 */
@Injectable({ providedIn: 'root' })
export class Reopener {
  readonly #router = inject(Router);
  readonly #ledger = inject(WatchLedger);
  readonly #outdated = inject(OutdatedData);
  readonly #strategy = inject(RouteReuseStrategy);

  /** The routes that run again in the navigation under way, each with its own setting. */
  readonly #rerun = new Map<Route, Route['runGuardsAndResolvers']>();
  /** Those of them whose pages are constructed anew. */
  readonly #rebuilt = new Set<Route | null>();
  #arrival: number | undefined;
  #detour: number | undefined;
  #isStrategyWrapped = false;
  /** Whether `canDeactivate` guards may be running for routes that are being reopened. */
  #isLeaving = false;
  /**
   * Whether such a guard has ended the last navigation. It may answer with a navigation of its own
   * that stays on the page, and to reopen in that one would ask the guard again, without end.
   */
  #isBlocked = false;

  constructor() {
    this.#router.events.subscribe((event) => {
      if (event instanceof GuardsCheckStart && event.id !== this.#detour && !this.#isBlocked) {
        untracked(() => this.#prepare(event.id === this.#arrival));
        this.#isLeaving = this.#rerun.size > 0;
      } else if (event instanceof ActivationStart) {
        this.#isLeaving = false;
      } else if (
        event instanceof NavigationEnd ||
        event instanceof NavigationCancel ||
        event instanceof NavigationError
      ) {
        this.#isBlocked = this.#isLeaving && event instanceof NavigationCancel;
        this.#isLeaving = false;
        this.#rerun.forEach((own, route) => (route.runGuardsAndResolvers = own));
        this.#rerun.clear();
        this.#rebuilt.clear();
      }
    });
  }

  /** Has the next navigation reopen pages, though `canDeactivate` has blocked the last one. */
  tryAgain(): void {
    this.#isBlocked = false;
  }

  /** Has the navigation that has just started run every guard, as a visit from outside does. */
  asArrival(): void {
    this.#arrival = untracked(this.#router.currentNavigation)?.id;
  }

  /** Has the navigation that has just started reopen nothing, since `canDeactivate` would block that. */
  asDetour(): void {
    this.#detour = untracked(this.#router.currentNavigation)?.id;
  }

  #prepare(isArrival: boolean): void {
    const outdated = this.#outdated.renew();
    for (const route of flattenRoutes(this.#router.routerState.snapshot.root).slice(1)) {
      const config = route.routeConfig!;
      if (
        this.#rebuilt.has(route.parent!.routeConfig) ||
        this.#ledger.guardsOf(route).some((watch) => watch.isStale())
      ) {
        this.#rebuilt.add(config);
        this.#wrapStrategy();
      }
      if (isArrival || outdated.includes(config) || this.#rebuilt.has(config)) {
        this.#runAgain(route);
      }
    }
  }

  /** With the routes above that have resolvers, whose data the route inherits. */
  #runAgain(route: ActivatedRouteSnapshot): void {
    for (const { routeConfig: config } of route.pathFromRoot) {
      if (config && (config === route.routeConfig || config.resolve) && !this.#rerun.has(config)) {
        // The router's own copy of the route, which no other app shares.
        this.#rerun.set(config, config.runGuardsAndResolvers);
        config.runGuardsAndResolvers = 'always';
      }
    }
  }

  #wrapStrategy(): void {
    if (this.#isStrategyWrapped) {
      return;
    }
    this.#isStrategyWrapped = true;
    for (const question of ['shouldReuseRoute', 'shouldDetach', 'shouldAttach'] as const) {
      const own = this.#strategy[question].bind(this.#strategy);
      this.#strategy[question] = (route: ActivatedRouteSnapshot, other?: ActivatedRouteSnapshot) =>
        !this.#rebuilt.has(route.routeConfig) && own(route, other!);
    }
  }
}
