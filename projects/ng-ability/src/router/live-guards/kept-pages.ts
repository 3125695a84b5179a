import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type DetachedRouteHandle,
  GuardsCheckStart,
  Router,
  RouteReuseStrategy,
} from '@angular/router';
import { filter, take } from 'rxjs';
import type { Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/**
 * Lets a reuse strategy keep a guarded page, and bring it back, only for the user whom its guards let
 * in, and while they allow. One that keys its pages by path hands them to any route with that path.
 */
@Injectable({ providedIn: 'root' })
export class KeptPages {
  readonly #ledger = inject(WatchLedger);
  readonly #strategy = inject(RouteReuseStrategy);
  readonly #guards = new WeakMap<DetachedRouteHandle, Watch[]>();
  /** What may be attached to a route. The router asks twice, and stores the page that leaves between. */
  readonly #approved = new WeakMap<ActivatedRouteSnapshot, DetachedRouteHandle | undefined>();

  constructor() {
    const router = inject(Router);
    // Not before a page is left, so never on a server, where requests may share one strategy.
    router.events
      .pipe(
        filter((event) => event instanceof GuardsCheckStart && router.navigated),
        take(1),
      )
      .subscribe(() => this.#wrapStrategy());
  }

  #wrapStrategy(): void {
    const strategy = this.#strategy;
    const store = strategy.store.bind(strategy);
    const shouldAttach = strategy.shouldAttach.bind(strategy);
    const shouldDetach = strategy.shouldDetach.bind(strategy);
    strategy.shouldDetach = (route) =>
      shouldDetach(route) &&
      untracked(() => this.#guardsOf(route).every((it) => it.isOfPresentUser() && !it.denial()));
    strategy.store = (route, handle) => {
      if (handle) {
        this.#guards.set(handle, this.#guardsOf(route));
      }
      store(route, handle);
    };
    strategy.shouldAttach = (route) => {
      const handle = (shouldAttach(route) && strategy.retrieve(route)) || undefined;
      if (!this.#approved.has(route)) {
        this.#approved.set(route, handle && this.#mayReturn(handle) ? handle : undefined);
      }
      return !!handle && handle === this.#approved.get(route);
    };
  }

  #guardsOf(route: ActivatedRouteSnapshot): Watch[] {
    return route.pathFromRoot.flatMap((it) => this.#ledger.guardsOf(it));
  }

  /** Not while a guard is pending: the page may be that of another route, which has just refused. */
  #mayReturn(handle: DetachedRouteHandle): boolean {
    const guards = this.#guards.get(handle) ?? [];
    return untracked(() => guards.every((it) => it.isOfPresentUser() && it.denial() === null));
  }
}
