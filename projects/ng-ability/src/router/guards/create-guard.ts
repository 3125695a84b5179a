import type {
  ActivatedRouteSnapshot,
  CanActivateChildFn,
  CanActivateFn,
  CanMatchFn,
  Route,
  RouterStateSnapshot,
  UrlSegment,
} from '@angular/router';
import type { GuardSpec } from './guard-spec';
import type { GuardCall } from './guard-steps';
import { inTurn } from './in-turn';
import { runGuard } from './run-guard';

/** Makes a guard without a thing, for any place that a route takes one. */
export function createGuard(spec: GuardSpec): CanActivateFn & CanActivateChildFn & CanMatchFn {
  const guard = (
    first: ActivatedRouteSnapshot | Route,
    second: RouterStateSnapshot | UrlSegment[],
    match?: GuardCall['match'],
  ): ReturnType<CanActivateFn> => {
    const route = first as ActivatedRouteSnapshot;
    const call: GuardCall = Array.isArray(second)
      ? { config: first as Route, match }
      : { config: route.routeConfig, activation: [route, second] };
    if (ngDevMode && call.activation) {
      const isChild =
        !route.routeConfig?.canActivate?.includes(guard) &&
        route.pathFromRoot?.some((it) => it.routeConfig?.canActivateChild?.includes(guard));
      Object.assign(call, { isChild });
    }
    return inTurn(call, () => runGuard(spec, call));
  };
  return Object.assign(guard, { ɵspec: spec });
}
