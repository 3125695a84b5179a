import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationStart,
  Router,
} from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { unannouncedGuardMessage } from '../development/guard-messages';
import type { GuardCall } from '../guards/guard-watcher';
import { isInquiry } from '../resolved-data/child-guards-pass';
import type { Watch } from './watch';

/**
 * Knows which guards let each route in. It files them under the router's snapshots, so whatever
 * state the router ends up in, by whatever events, its guards can be looked up.
 */
@Injectable({ providedIn: 'root' })
export class WatchLedger {
  readonly #router = inject(Router);

  /** A state's root has its `canMatch` guards, and every other route its activation guards. */
  readonly #bySnapshot = new WeakMap<ActivatedRouteSnapshot, Watch[]>();
  #matching: Watch[] = [];
  /** The root of the state whose guards the router is running. */
  #target: ActivatedRouteSnapshot | undefined;
  /** The route whose guards the router is running. */
  #activating: ActivatedRouteSnapshot | undefined;

  constructor() {
    this.#router.events.subscribe((event) => {
      if (event instanceof NavigationStart) {
        this.#matching = [];
        this.#target = this.#activating = undefined;
      } else if (event instanceof GuardsCheckStart) {
        this.#target = event.state.root;
        this.#bySnapshot.set(event.state.root, this.#matching);
        this.#carryOver(event.state.root, this.#router.routerState.snapshot.root);
      } else if (event instanceof ActivationStart) {
        this.#activating = event.snapshot;
        this.#bySnapshot.set(event.snapshot, []);
      } else if (event instanceof GuardsCheckEnd) {
        this.#target = this.#activating = undefined;
      }
    });
  }

  /** Keeps a call that is part of a navigation. A menu may call guards too. */
  add(call: GuardCall, create: () => Watch): Watch | undefined {
    const list = this.#listFor(call);
    list?.push(create());
    return list?.at(-1);
  }

  /** The guards that stand before a route, in the order in which the router ran them. */
  guardsOf(route: ActivatedRouteSnapshot): Watch[] {
    return route.parent
      ? [
          ...this.#decided(route.root).filter(
            ({ call, arrival }) => call.config === route.routeConfig && arrival!.allowed,
          ),
          ...this.#decided(route),
        ]
      : [];
  }

  /** The `canMatch` guards that refused, and so are why other routes are showing. */
  refusalsOf(root: ActivatedRouteSnapshot): Watch[] {
    return this.#decided(root).filter(({ arrival }) => !arrival!.allowed);
  }

  #decided(route: ActivatedRouteSnapshot): Watch[] {
    return this.#bySnapshot.get(route)?.filter(({ arrival }) => arrival) ?? [];
  }

  #listFor({ activation }: GuardCall): Watch[] | undefined {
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
    return current && (route === current || state.root === current.root) && !isInquiry(state)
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
