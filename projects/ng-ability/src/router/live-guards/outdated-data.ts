import { inject, Injectable, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, type Route, Router } from '@angular/router';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { sessionOf } from '../../session/user-session';
import type { UserKey } from '../../session/user-key';
import { sureEffect } from '../../signals/sure-effect';
import { NavigationTracker } from '../navigation-tracker';
import { resolvedKeys } from '../resolved-data/resolve-early';
import { flattenRoutes } from '../route-tree';

/** Knows the active routes whose data was resolved for an earlier user. A guard below may read it. */
@Injectable({ providedIn: 'root' })
export class OutdatedData {
  readonly #router = inject(Router);
  readonly #session = sessionOf(inject(ABILITY_SCOPE));
  /** The user for whom the active routes' data was resolved. */
  #owner: UserKey | undefined;
  /** By route, whether the navigation under way resolves it again. */
  readonly #routes = new Map<Route | null, boolean>();

  constructor() {
    sureEffect(() => {
      if (!this.#router.currentNavigation()) {
        this.#update();
      }
    });
    inject(NavigationTracker).follow({
      ended: ({ reason }) => {
        if (reason === 'arrived') {
          this.#routes.forEach((isRenewed, route) => isRenewed && this.#routes.delete(route));
        }
      },
    });
  }

  /** Gives the routes that the navigation under way has to resolve again. */
  renew(): (Route | null)[] {
    untracked(() => this.#update());
    this.#routes.forEach((_, route) => this.#routes.set(route, true));
    return [...this.#routes.keys()];
  }

  /** Whether a route that is opening sees such data, since the user changed after its navigation began. */
  reaches(route: ActivatedRouteSnapshot): boolean {
    untracked(() => this.#update());
    return route.pathFromRoot.some(({ routeConfig }) => this.#routes.get(routeConfig) === false);
  }

  #update(): void {
    const resolved = flattenRoutes(this.#router.routerState.snapshot.root).filter(
      (route) => resolvedKeys(route).length,
    );
    // Not read without need: the context must not be created before the app's initializers are done.
    const key = resolved.length ? this.#session.settledKey() : undefined;
    if (key !== undefined && this.#owner !== undefined && key !== this.#owner) {
      resolved.forEach(({ routeConfig }) => this.#routes.set(routeConfig, false));
    }
    if (key !== undefined || !resolved.length) {
      this.#owner = key;
    }
  }
}
