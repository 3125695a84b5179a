import { effect, inject, Injectable, signal, untracked } from '@angular/core';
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
    effect(() => this.#isResolved() && this.#stopIfDenied(this.#opened()));
  }

  #inspect(event: Event): void {
    if (event instanceof NavigationStart) {
      this.#opening = [];
      this.#isResolved.set(false);
    } else if (event instanceof ActivationStart) {
      this.#opening.push(event.snapshot);
      this.#stopIfDenied(event.snapshot.pathFromRoot);
    } else if (event instanceof GuardsCheckEnd && event.shouldActivate) {
      this.#stopIfQueryLeadsOn(event.state.root);
    } else if (
      event instanceof ResolveEnd ||
      (event instanceof RouteConfigLoadEnd && this.#isResolved())
    ) {
      // The last events before components are constructed.
      this.#isResolved.set(true);
      this.#stopIfDenied(this.#opened());
    }
  }

  #opened(): ActivatedRouteSnapshot[] {
    return this.#opening.flatMap((route) => route.pathFromRoot);
  }

  #stopIfDenied(routes: readonly ActivatedRouteSnapshot[]): void {
    const denied = [...new Set(routes)].flatMap((route) =>
      this.#ledger
        .guardsOf(route)
        .filter((watch) => this.#denies(watch))
        .map((watch) => ({ route, watch })),
    );
    if (denied.length) {
      const runsAgain = denied.every(
        ({ route, watch }) => !watch.call.activation || this.#opening.includes(route),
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

  /** Another query, such as `?id=2`, may show a user who is held on a page something else. */
  #stopIfQueryLeadsOn(root: ActivatedRouteSnapshot): void {
    const present = this.#router.routerState.snapshot.root;
    const isHeld = flattenRoutes(root)
      .flatMap((route) => this.#ledger.guardsOf(route))
      .some((watch) => this.#evictor.evictionOf(watch)?.heldAt && this.#denies(watch));
    if (isHeld && JSON.stringify(root.queryParams) !== JSON.stringify(present.queryParams)) {
      this.#router.currentNavigation()?.abort();
    }
  }

  /** A denial that has been found stands until a yes ends it, also while the user reloads. */
  #denies(watch: Watch): boolean {
    const denial = watch.denial();
    return denial === undefined ? !!this.#evictor.evictionOf(watch) : !!denial;
  }
}
