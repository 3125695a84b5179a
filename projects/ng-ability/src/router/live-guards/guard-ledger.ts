import { inject, Injectable, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, Router } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { unannouncedGuardMessage } from '../development/guard-messages';
import type { GuardCall } from '../guards/guard-steps';
import { NavigationTracker } from '../navigation-tracker';
import { isTrial } from '../resolved-data/child-guards-pass';
import { flattenRoutes } from '../route-tree';
import type { WatchedGuard } from './watched-guard';

/** A guard, and the active route that it stands before. */
export interface ActiveGuard {
  readonly route: ActivatedRouteSnapshot;
  readonly guard: WatchedGuard;
}

/**
 * Knows which guards let each route in. It files them under the router's snapshots, so whatever
 * state the router ends up in, by whatever events, its guards can be looked up.
 */
@Injectable({ providedIn: 'root' })
export class GuardLedger {
  readonly #router = inject(Router);

  /** A state's root has its `canMatch` guards, and every other route its activation guards. */
  readonly #bySnapshot = new WeakMap<ActivatedRouteSnapshot, WatchedGuard[]>();
  /** The `canMatch` guards of the navigation under way. There are no snapshots yet when they run. */
  #matching: WatchedGuard[] = [];
  /** The root of the state whose guards the router is running. */
  #target: ActivatedRouteSnapshot | undefined;
  /** The route whose guards the router is running. */
  #activating: ActivatedRouteSnapshot | undefined;

  constructor() {
    const endGuards = (): void => (this.#target = this.#activating = undefined);
    inject(NavigationTracker).follow({
      started: () => (this.#matching = []),
      guardsStarted: ({ state }) => {
        this.#target = state.root;
        this.#bySnapshot.set(state.root, this.#matching);
        this.#carryOver(state.root, this.#router.routerState.snapshot.root);
      },
      activating: (route) => {
        this.#activating = route;
        this.#bySnapshot.set(route, []);
      },
      guardsPassed: endGuards,
      ended: endGuards,
    });
  }

  /** Keeps a call that is part of a navigation. A menu may call guards too. */
  add(call: GuardCall, create: () => WatchedGuard): WatchedGuard | undefined {
    const list = this.#listFor(call);
    list?.push(create());
    return list?.at(-1);
  }

  /** The guards that stand before a route, in the order in which the router ran them. */
  guardsOf(route: ActivatedRouteSnapshot): WatchedGuard[] {
    if (!route.parent) {
      return [];
    }
    const matchGuards = this.#decided(route.root).filter(
      ({ call, firstDecision }) => call.config === route.routeConfig && firstDecision!.allowed,
    );
    return [...matchGuards, ...this.#decided(route)];
  }

  /** The guards of all active routes, outermost first. */
  activeGuards(): ActiveGuard[] {
    return flattenRoutes(this.#router.routerState.snapshot.root).flatMap((route) =>
      this.guardsOf(route).map((guard) => ({ route, guard })),
    );
  }

  /** The `canMatch` guards that refused, and so are why the active routes are showing and not others. */
  refusedMatches(): WatchedGuard[] {
    const { root } = this.#router.routerState.snapshot;
    return this.#decided(root).filter(({ firstDecision }) => !firstDecision!.allowed);
  }

  #decided(route: ActivatedRouteSnapshot): WatchedGuard[] {
    return this.#bySnapshot.get(route)?.filter(({ firstDecision }) => firstDecision) ?? [];
  }

  #listFor({ activation }: GuardCall): WatchedGuard[] | undefined {
    const navigation = untracked(this.#router.currentNavigation);
    if (!navigation) {
      return undefined;
    }
    if (!activation) {
      return navigation.finalUrl ? undefined : this.#matching;
    }
    const [route, state] = activation;
    const current = this.#activating;
    if (!current && this.#target && route.root === this.#target) {
      // Only this event says which route a guard stands before, whatever a wrapper passes on.
      throw new NgAbilityError('unsupported-angular', ngDevMode && unannouncedGuardMessage());
    }
    // A guard of the app's may pass on an altered copy of either argument.
    return current && (route === current || state.root === current.root) && !isTrial(state)
      ? this.#bySnapshot.get(current)
      : undefined;
  }

  /** A route that stays keeps its guards, unless the router goes on to run them again. */
  #carryOver(future: ActivatedRouteSnapshot, present: ActivatedRouteSnapshot): void {
    for (const child of future.children) {
      const same = present.children.find(
        ({ outlet, routeConfig }) => outlet === child.outlet && routeConfig === child.routeConfig,
      );
      if (same) {
        this.#bySnapshot.set(child, this.#decided(same));
        this.#carryOver(child, same);
      }
    }
  }
}
