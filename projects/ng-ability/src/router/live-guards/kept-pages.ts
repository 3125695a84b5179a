import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  Router,
  RouteReuseStrategy,
} from '@angular/router';
import { NavigationTracker } from '../navigation-tracker';
import { destroyKeptPage, type ReuseRules, reuseStrategyWrapper } from '../router-patches';
import { GuardLedger } from './guard-ledger';
import { Reopener } from './reopener';
import type { WatchedGuard } from './watched-guard';

/**
 * Lets the app's reuse strategy reuse a guarded page, keep it and bring it back only for the user whom
 * its guards let in, and while they allow. A strategy that files its pages by path would otherwise
 * hand them to anyone who opens a route with that path.
 */
@Injectable({ providedIn: 'root' })
export class KeptPages implements ReuseRules {
  readonly #ledger = inject(GuardLedger);
  readonly #reopener = inject(Reopener);
  readonly #strategy = inject(RouteReuseStrategy);
  /** The guards that let the user into each kept page. */
  readonly #guards = new WeakMap<DetachedRouteHandle, WatchedGuard[]>();
  /** A strategy may go on offering a page that it was told to forget. */
  readonly #destroyed = new WeakSet<DetachedRouteHandle>();
  /** What may be attached to a route. The router asks twice, and in between stores the page that leaves. */
  readonly #approved = new WeakMap<ActivatedRouteSnapshot, DetachedRouteHandle | undefined>();

  constructor() {
    const router = inject(Router);
    const wrapStrategy = reuseStrategyWrapper(this.#strategy, this);
    inject(NavigationTracker).follow({
      // Not before a page is left, so never on a server, where requests may share one strategy.
      guardsStarted: () => router.navigated && wrapStrategy(),
    });
  }

  shouldReuseRoute(route: ActivatedRouteSnapshot, own: () => boolean): boolean {
    return !this.#reopener.isRebuilding(route) && own();
  }

  shouldDetach(route: ActivatedRouteSnapshot, own: () => boolean): boolean {
    const mayKeep = (guard: WatchedGuard): boolean =>
      guard.isOfPresentUser() && !guard.status().denial;
    return (
      !this.#reopener.isRebuilding(route) &&
      own() &&
      untracked(() => this.#guardsOf(route).every(mayKeep))
    );
  }

  store(route: ActivatedRouteSnapshot, own: () => void, page: DetachedRouteHandle | null): void {
    if (page) {
      this.#guards.set(page, this.#guardsOf(route));
    }
    own();
  }

  shouldAttach(route: ActivatedRouteSnapshot, own: () => boolean): boolean {
    const page = (own() && this.#strategy.retrieve(route)) || undefined;
    if (!this.#approved.has(route)) {
      const mayReturn = !!page && !this.#reopener.isRebuilding(route) && this.#mayReturn(page);
      this.#approved.set(route, mayReturn ? page : undefined);
      if (page && !mayReturn) {
        this.#discard(route, page);
      }
    }
    return !!page && page === this.#approved.get(route);
  }

  #guardsOf(route: ActivatedRouteSnapshot): WatchedGuard[] {
    return route.pathFromRoot.flatMap((it) => this.#ledger.guardsOf(it));
  }

  /** Not while a guard is pending: the page may be that of another route, which has just refused. */
  #mayReturn(page: DetachedRouteHandle): boolean {
    const allows = (guard: WatchedGuard): boolean => {
      const { denial, isPending } = guard.status();
      return !denial && !isPending;
    };
    const guards = this.#guards.get(page) ?? [];
    return (
      !this.#destroyed.has(page) &&
      untracked(() => guards.every((guard) => guard.isOfPresentUser() && allows(guard)))
    );
  }

  /** A new page takes its place, and the strategy would later store that one over it. */
  #discard(route: ActivatedRouteSnapshot, page: DetachedRouteHandle): void {
    this.#destroyed.add(page);
    this.#strategy.store(route, null);
    destroyKeptPage(page);
  }
}
