import { inject, Injectable, runInInjectionContext, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type CanActivateChildFn,
  type CanActivateFn,
  type CanMatchFn,
  type Route,
  Router,
  RouterStateSnapshot,
} from '@angular/router';
import { type ɵGuardSpec as GuardSpec, ɵrunGuardAfter as runGuardAfter } from 'ng-ability';
import type { Observable } from 'rxjs';
import { afterValidation, Asker } from '../checks/asker';
import type { Holdings } from '../checks/holdings';
import { Inquiry } from '../checks/inquiry';
import { judge, listOf, type Verdict } from '../checks/only-except';
import { NgxPermissionsService } from '../services/permissions.service';
import { NgxRolesService } from '../services/roles.service';
import { isByName, type Place, redirect, valueAt } from './redirect';
import { dataOf, LINK_SPEC } from './route-rule';

/** Guards a route by its `data.permissions`, in any place that takes a guard. */
export const ngxPermissionsGuard = /* @__PURE__ */ Object.assign(
  (route: ActivatedRouteSnapshot | Route, state?: unknown) =>
    inject(NgxPermissionsGuard).hasPermissions(
      route,
      state instanceof RouterStateSnapshot ? state : undefined,
    ),
  { ɵspec: LINK_SPEC },
) as CanActivateFn | CanActivateChildFn | CanMatchFn;

/** {@link ngxPermissionsGuard} as a class. */
@Injectable()
export class NgxPermissionsGuard {
  readonly #asker = new Asker();
  readonly #holdings: Holdings;
  readonly #router: Router;

  /* eslint-disable @angular-eslint/prefer-inject -- Apps extend it, and their specs construct it. */
  constructor(permissions: NgxPermissionsService, roles: NgxRolesService, router: Router) {
    this.#holdings = { permissions, roles };
    this.#router = router;
  }

  /** For links. A subclass may decide in another way, so they do not go by it. */
  static get ɵspec(): unknown {
    return this === NgxPermissionsGuard ? LINK_SPEC : undefined;
  }

  canActivate(
    route: ActivatedRouteSnapshot,
    state: RouterStateSnapshot,
  ): Promise<boolean> | boolean {
    return this.hasPermissions(route, state);
  }

  canActivateChild(
    childRoute: ActivatedRouteSnapshot,
    state: RouterStateSnapshot,
  ): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(childRoute, state);
  }

  canLoad(route: Route): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(route);
  }

  canMatch(route: Route): Observable<boolean> | Promise<boolean> | boolean {
    return this.hasPermissions(route);
  }

  /** Whether the route opens. If not, it also navigates to the route's `redirectTo`. */
  hasPermissions(
    route: ActivatedRouteSnapshot | Route,
    state?: RouterStateSnapshot,
  ): true | Promise<boolean> {
    const place: Place = [route, state];
    const data = dataOf(route);
    const rule = {
      only: valueAt(data.only, ...place),
      except: valueAt(data.except, ...place),
      needsAll: isByName(data.redirectTo),
      inLists: !isByName(data.redirectTo) && typeof data.redirectTo !== 'function',
    };
    if (!listOf(rule.only).length && !listOf(rule.except).length) {
      return true;
    }

    const { injector, service } = this.#asker;
    const inquiry = new Inquiry(this.#holdings);
    let verdict: Verdict;
    const check: GuardSpec['check'] = (asked, _thing, source) =>
      (verdict = judge(asked, rule, inquiry, source)).decision;
    const refuse = (): false => (
      redirect(this.#router, data as object, verdict.name, place),
      false
    );

    // A spec calls it outside any navigation, and may have mocked the router.
    if (!injector || !untracked(() => this.#router.currentNavigation?.())) {
      return this.#asker
        .allows(inquiry, () => check(service, undefined, undefined, null))
        .then((isAllowed) => isAllowed || refuse());
    }
    const snapshot = route as ActivatedRouteSnapshot;
    const call = state
      ? { config: snapshot.routeConfig, activation: [snapshot, state] as const }
      : { config: route as Route };
    const result = runInInjectionContext(injector, () =>
      runGuardAfter((ask) => afterValidation(inquiry, ask), { check }, call, refuse),
    );
    return Promise.resolve(result).then((it) => it === true);
  }
}
