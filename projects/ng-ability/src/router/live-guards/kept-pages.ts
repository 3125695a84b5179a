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
 * Lets a reuse strategy bring a page back only while the guards that let it in still allow. One that
 * keys its pages by path hands them to any route, or any record, with that path.
 */
@Injectable({ providedIn: 'root' })
export class KeptPages {
  readonly #ledger = inject(WatchLedger);
  readonly #strategy = inject(RouteReuseStrategy);
  readonly #guards = new WeakMap<DetachedRouteHandle, Watch[]>();
  /** The router asks twice, and acts on both answers. */
  readonly #verdicts = new WeakMap<ActivatedRouteSnapshot, boolean>();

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
    strategy.store = (route, handle) => {
      if (handle) {
        this.#guards.set(
          handle,
          route.pathFromRoot.flatMap((it) => this.#ledger.guardsOf(it)),
        );
      }
      store(route, handle);
    };
    strategy.shouldAttach = (route) => shouldAttach(route) && this.#mayReturn(route);
  }

  #mayReturn(route: ActivatedRouteSnapshot): boolean {
    if (!this.#verdicts.has(route)) {
      const guards = this.#guards.get(this.#strategy.retrieve(route)!) ?? [];
      this.#verdicts.set(
        route,
        untracked(() => guards.every((watch) => watch.denial() === null)),
      );
    }
    return this.#verdicts.get(route)!;
  }
}
