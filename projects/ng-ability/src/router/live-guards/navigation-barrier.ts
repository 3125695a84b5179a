import { inject, Injectable, signal, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  type Event,
  GuardsCheckEnd,
  NavigationStart,
  ResolveEnd,
  RouteConfigLoadEnd,
  Router,
} from '@angular/router';
import { flattenRoutes } from '../route-tree';
import { Evictor } from './evictor';
import { onNavigationEnding } from './navigation-ends';
import { sureEffect } from './sure-effect';
import { waitBefore } from './wait-before';
import type { Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/**
 * Stops a navigation that would open a page behind a denying guard. The router would not: it
 * skips the guards of a route that stays, and does not look again after resolvers and chunks.
 */
@Injectable({ providedIn: 'root' })
export class NavigationBarrier {
  readonly #router = inject(Router);
  readonly #ledger = inject(WatchLedger);
  readonly #evictor = inject(Evictor);

  /** The routes that the navigation under way opens, or opens anew. */
  #opening: ActivatedRouteSnapshot[] = [];
  readonly #isResolved = signal(false);
  #hasRestarted = false;

  constructor() {
    this.#router.events.subscribe((event) => untracked(() => this.#inspect(event)));
    onNavigationEnding(this.#router, (ending) => {
      untracked(() => this.#isResolved.set(false));
      this.#hasRestarted &&= ending === 'overtaken';
    });
    // A view transition starts after the last event, and takes a frame or more.
    sureEffect(() => this.#isResolved() && this.#stopIfDenied(this.#opened()));
  }

  #inspect(event: Event): void {
    if (event instanceof NavigationStart) {
      this.#opening = [];
      this.#isResolved.set(false);
    } else if (event instanceof ActivationStart) {
      this.#opening.push(event.snapshot);
      this.#stopIfDenied(event.snapshot.pathFromRoot);
      this.#waitIfPending(event.snapshot);
    } else if (event instanceof GuardsCheckEnd && event.shouldActivate) {
      this.#stopIfLeadingOn(event.state.root);
    } else if (
      event instanceof ResolveEnd ||
      (event instanceof RouteConfigLoadEnd && this.#isResolved())
    ) {
      // The last events before components are constructed.
      this.#isResolved.set(true);
      this.#stopIfDenied(this.#opened());
    }
  }

  #waitIfPending(route: ActivatedRouteSnapshot): void {
    const staying = route.pathFromRoot.filter((it) => !this.#opening.includes(it));
    const watches = staying.flatMap((it) => this.#ledger.guardsOf(it));
    // A page that opened although its guard had timed out is not held to that guard's wait again.
    const isPending = (): boolean =>
      watches.some((watch) => watch.arrival!.outcome !== 'pending' && watch.denial() === undefined);
    if (this.#router.currentNavigation() && isPending()) {
      waitBefore(route.routeConfig!, this.#router, isPending, () =>
        untracked(() => this.#stopIfDenied(route.pathFromRoot)),
      );
    }
  }

  #opened(): ActivatedRouteSnapshot[] {
    return this.#opening.flatMap((route) => route.pathFromRoot);
  }

  #stopIfDenied(routes: readonly ActivatedRouteSnapshot[]): void {
    const denied = [...new Set(routes)].flatMap((route) =>
      this.#ledger
        .guardsOf(route)
        .filter((watch) => this.#denies(watch) && !this.#isExcusedAgain(route, watch))
        .map((watch) => ({ route, watch })),
    );
    if (denied.length) {
      const runsAgain = denied.every(
        ({ route, watch }) =>
          !watch.call.activation || watch.isStale() || this.#opening.includes(route),
      );
      untracked(() => this.#stop(runsAgain));
    }
  }

  /** @param runsAgain - Whether the router would ask the denying guards if it started over. */
  #stop(runsAgain: boolean): void {
    const navigation = this.#router.currentNavigation();
    if (navigation && runsAgain && !this.#hasRestarted) {
      // From the start, so that the guard refuses in the ordinary way, through its handler.
      this.#hasRestarted = true;
      this.#router.navigateByUrl(navigation.initialUrl, navigation.extras).catch(() => false);
    } else {
      navigation?.abort();
    }
  }

  /** A resolver that refreshes the user voids every excuse. The handler is then asked on arrival. */
  #isExcusedAgain(route: ActivatedRouteSnapshot, watch: Watch): boolean {
    const isAsked = this.#hasRestarted || !this.#opening.includes(route);
    const denial = isAsked && !this.#evictor.evictionOf(watch) && watch.denial();
    return !!denial && watch.hasExcused(denial);
  }

  /** Other parameters, such as `?id=2`, may show a user who is held on a page something else. */
  #stopIfLeadingOn(root: ActivatedRouteSnapshot): void {
    const present = this.#router.routerState.snapshot.root;
    const heldParameters = (state: ActivatedRouteSnapshot): string[] =>
      flattenRoutes(state)
        .filter((route) => route.pathFromRoot.some((it) => this.#isHeld(it)))
        .map(({ params, queryParams }) => JSON.stringify([params, queryParams]));
    const shown = heldParameters(present);
    if (heldParameters(root).some((parameters) => !shown.includes(parameters))) {
      this.#router.currentNavigation()?.abort();
    }
  }

  #isHeld(route: ActivatedRouteSnapshot): boolean {
    return this.#ledger
      .guardsOf(route)
      .some((watch) => this.#evictor.evictionOf(watch)?.heldAt && this.#denies(watch));
  }

  /** A denial that has been found stands until a yes ends it, also while the user reloads. */
  #denies(watch: Watch): boolean {
    const denial = watch.denial();
    return denial === undefined ? !!this.#evictor.evictionOf(watch) : !!denial;
  }
}
