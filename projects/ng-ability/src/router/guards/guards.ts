import { runInInjectionContext } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  CanActivateChildFn,
  CanActivateFn,
  CanMatchFn,
  PartialMatchRouteSnapshot,
} from '@angular/router';
import { defer } from 'rxjs';
import type { AbilitySubject } from '../../definition/ability';
import type { AbilityAction } from '../../definition/ability-actions';
import { handleDenial } from './handle-denial';
import { toStream } from '../observables';
import { readWithResolvedData } from '../resolved-data/resolved-data';
import { type GuardSpec, runGuard } from './run-guard';

/**
 * Gives a guard its thing, or a promise or an observable of it. It runs in the route's injection
 * context.
 */
export type AbilityThingResolver<Route = ActivatedRouteSnapshot> = (route: Route) => unknown;

/**
 * A `canActivate` guard. A denial goes to the `ABILITY_UNAUTHORIZED_HANDLER`.
 *
 * @param thingResolver - May read resolved data: the resolvers that it needs run first.
 */
export function canActivateAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: AbilityThingResolver,
): CanActivateFn {
  return activationGuard({ matcher, action, name: ngDevMode && 'canActivate' }, thingResolver);
}

/** A `canActivateChild` guard, like {@link canActivateAbility}. The resolver gets the child route. */
export function canActivateChildAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: AbilityThingResolver,
): CanActivateChildFn {
  return activationGuard({ matcher, action, name: ngDevMode && 'canActivateChild' }, thingResolver);
}

/** A `canMatch` guard. On a denial the router goes on to the next route with that path. */
export function canMatchAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: AbilityThingResolver<PartialMatchRouteSnapshot>,
): CanMatchFn {
  const guard: GuardSpec = { matcher, action, name: ngDevMode && 'canMatch' };
  return (config, _segments, route) =>
    runGuard(
      guard,
      config,
      thingResolver &&
        ((injector) =>
          defer(() => toStream(runInInjectionContext(injector, () => thingResolver(route!))))),
    );
}

function activationGuard(guard: GuardSpec, thingResolver?: AbilityThingResolver): CanActivateFn {
  return (route, state) =>
    runGuard(
      guard,
      route.routeConfig,
      thingResolver && ((injector) => readWithResolvedData(thingResolver, route, state, injector)),
      (decision, injector) => handleDenial(injector, route, state, decision),
    );
}
