import { inject, Injectable, signal, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, Router } from '@angular/router';
import { sureEffect } from '../../signals/sure-effect';
import { NavigationTracker } from '../navigation-tracker';
import { flattenRoutes } from '../route-tree';
import { Evictor } from './evictor';
import { GuardLedger } from './guard-ledger';
import { waitBefore } from './wait-before';
import type { WatchedGuard } from './watched-guard';

/**
 * Stops a navigation that would open a page behind a denying guard. The router would not: it
 * skips the guards of a route that stays active, and does not check again after resolvers and chunks.
 */
@Injectable({ providedIn: 'root' })
export class NavigationBarrier {
  readonly #router = inject(Router);
  readonly #tracker = inject(NavigationTracker);
  readonly #ledger = inject(GuardLedger);
  readonly #evictor = inject(Evictor);

  /** The routes that the navigation under way opens, or opens anew. */
  #opening: ActivatedRouteSnapshot[] = [];
  readonly #isResolved = signal(false);
  /** Whether the navigation under way has been started over once. It is not a second time. */
  #hasRestarted = false;

  constructor() {
    this.#tracker.follow({
      started: () => (this.#opening = []),
      activating: (route) => {
        this.#opening.push(route);
        this.#stopIfDenied(route.pathFromRoot);
        this.#waitIfPending(route);
      },
      guardsPassed: ({ state }) => this.#stopIfLeadingOn(state.root),
      resolved: () => {
        this.#isResolved.set(true);
        this.#stopIfDeniedLate();
      },
      loaded: () => this.#stopIfDeniedLate(),
      ended: ({ reason }) => {
        this.#isResolved.set(false);
        this.#hasRestarted &&= reason === 'overtaken' || reason === 'redirected';
      },
    });
    // A view transition starts after the last event, and takes a frame or more.
    sureEffect(() => this.#stopIfDeniedLate());
  }

  /** Covers the time from the end of the resolvers until the components are constructed. */
  #stopIfDeniedLate(): void {
    if (this.#isResolved()) {
      this.#stopIfDenied(this.#opening.flatMap((route) => route.pathFromRoot));
    }
  }

  /** A page below a route that stays active waits while a guard of that route is pending. */
  #waitIfPending(route: ActivatedRouteSnapshot): void {
    const staying = route.pathFromRoot.filter((it) => !this.#opening.includes(it));
    // A page that opened although its guard had timed out does not wait for that guard again.
    const guards = staying
      .flatMap((it) => this.#ledger.guardsOf(it))
      .filter(({ firstDecision }) => firstDecision!.outcome !== 'pending');
    const isPending = (): boolean => guards.some((guard) => guard.status().isPending);
    if (this.#router.currentNavigation() && isPending()) {
      waitBefore(route.routeConfig!, this.#tracker, {
        isPending,
        afterWait: () => untracked(() => this.#stopIfDenied(route.pathFromRoot)),
        abort: () => this.#router.currentNavigation()?.abort(),
      });
    }
  }

  #stopIfDenied(routes: readonly ActivatedRouteSnapshot[]): void {
    const denied = [...new Set(routes)].flatMap((route) =>
      this.#ledger
        .guardsOf(route)
        .filter((guard) => this.#denies(guard) && !this.#isLeftToHandler(route, guard))
        .map((guard) => ({ route, guard })),
    );
    if (denied.length) {
      const runsAgain = denied.every(
        ({ route, guard }) =>
          !guard.call.activation || guard.isStale() || this.#opening.includes(route),
      );
      untracked(() => this.#stop(runsAgain));
    }
  }

  /** @param runsAgain - Whether the router would run the denying guards if it started over. */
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

  /**
   * A handler override ends when anything about the user changes, so a resolver that refreshes the
   * user would stop its own navigation every time. The page may then open, and the handler decides.
   */
  #isLeftToHandler(route: ActivatedRouteSnapshot, guard: WatchedGuard): boolean {
    const mayStillRestart = !this.#hasRestarted && this.#opening.includes(route);
    if (mayStillRestart || this.#evictor.evictionOf(guard)) {
      return false;
    }
    const { denial } = guard.status();
    return !!denial && guard.wasOverriddenBefore(denial);
  }

  /** A user whom `canDeactivate` keeps on a denied page must not get to see `?id=2` there. */
  #stopIfLeadingOn(target: ActivatedRouteSnapshot): void {
    const blockedParameters = (root: ActivatedRouteSnapshot): string[] =>
      flattenRoutes(root)
        .filter((route) => route.pathFromRoot.some((it) => this.#isBlocked(it)))
        .map(({ params, queryParams }) => JSON.stringify([params, queryParams]));
    const shown = blockedParameters(this.#router.routerState.snapshot.root);
    if (blockedParameters(target).some((parameters) => !shown.includes(parameters))) {
      this.#router.currentNavigation()?.abort();
    }
  }

  #isBlocked(route: ActivatedRouteSnapshot): boolean {
    return this.#ledger
      .guardsOf(route)
      .some((guard) => this.#evictor.evictionOf(guard)?.stay && this.#denies(guard));
  }

  /** Once an eviction has begun, its guard counts as denying until it allows, also during a refresh. */
  #denies(guard: WatchedGuard): boolean {
    const { denial, isPending } = guard.status();
    return isPending ? !!this.#evictor.evictionOf(guard) : !!denial;
  }
}
