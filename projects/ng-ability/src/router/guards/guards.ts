import { runInInjectionContext } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  CanActivateChildFn,
  CanActivateFn,
  CanMatchFn,
  ResolveFn,
  RouterStateSnapshot,
} from '@angular/router';
import type { AbilitySubject } from 'ng-ability/policy';
import { defer } from 'rxjs';
import type { AbilityAction } from '../../definition/ability-actions';
import { decide } from '../../injection/decide';
import { toStream } from '../observables';
import { childGuardsPass } from '../resolved-data/child-guards-pass';
import { readWithResolvedData } from '../resolved-data/read-with-resolved-data';
import { shareWithTrial } from '../resolved-data/share-with-trial';
import { decideOnThing } from './decide-on-thing';
import type { GuardSpec } from './guard-spec';
import type { GuardCall } from './guard-steps';
import { handleDenial } from './handle-denial';
import { inTurn } from './in-turn';
import { type MatchSnapshot, matchSnapshot } from './match-snapshot';
import { runGuard } from './run-guard';

/**
 * Gives a guard its thing, or a promise or an observable of it. It runs in the route's injection
 * context. `canMatch` has no `state` to pass.
 *
 * Where it reads `route.data`, resolvers run early:
 * - The callback sees the resolved keys of all its ancestors, whatever `paramsInheritanceStrategy`
 *   says.
 * - No resolver runs for a user whom an ancestor's guard refuses. To know that, a
 *   `canActivateChildAbility` that reads resolved data calls the other `canActivateChild` guards
 *   once more. It cannot from inside a guard of yours, so call it after your own checks there.
 * - An early resolver runs beside its own route's guards, so it may run for a user whom one of
 *   those turns away. Put a login guard on a parent route.
 * - A title resolver does not run early, so an early resolver sees static titles only.
 * - The resolver is wrapped in place. In a frozen `resolve` object it runs twice.
 */
export type AbilityThingResolver<Route = ActivatedRouteSnapshot> = (
  route: Route,
  state?: RouterStateSnapshot,
) => unknown;

/**
 * A `canActivate` guard. A denial goes to the `ABILITY_UNAUTHORIZED_HANDLER`.
 *
 * ```ts
 * canActivate: [canActivateAbility('Article', 'edit', (route) => route.data['article'])]
 * ```
 *
 * @param thingResolver - May read resolved data: the resolvers that it needs run first.
 */
export function canActivateAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: ResolveFn<unknown>,
): CanActivateFn {
  const guard = specOf(matcher, action, thingResolver);
  const guardFn: CanActivateFn = (route, state) =>
    runGuard(
      guard,
      {
        config: route.routeConfig,
        activation: [route, state],
        load:
          thingResolver &&
          ((injector) => readWithResolvedData(thingResolver, route, state, injector)),
      },
      thingResolver && decideOnThing,
    );
  return Object.assign(guardFn, { ɵspec: guard });
}

/**
 * A `canActivateChild` guard, like {@link canActivateAbility}. The resolver gets the child route.
 *
 * ```ts
 * canActivateChild: [canActivateChildAbility('Admin', 'view')]
 * ```
 */
export function canActivateChildAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: ResolveFn<unknown>,
): CanActivateChildFn {
  const guard = specOf(matcher, action, thingResolver);
  const handle = shareWithTrial(handleDenial);
  const guardFn: CanActivateChildFn = (route, state) => {
    const call: GuardCall = {
      isChild: true,
      handle,
      config: route.routeConfig,
      activation: [route, state],
      load:
        thingResolver &&
        ((injector) =>
          readWithResolvedData(
            thingResolver,
            route,
            state,
            injector,
            childGuardsPass(guardFn, route, state, injector),
          )),
    };
    return inTurn(call, () => runGuard(guard, call, thingResolver && decideOnThing));
  };
  return Object.assign(guardFn, { ɵspec: guard });
}

/**
 * A `canMatch` guard. On a denial the router goes on to the next route with that path.
 *
 * ```ts
 * canMatch: [canMatchAbility('Admin', 'view')]
 * ```
 *
 * The resolver gets the router's partial snapshot. Older routers, such as 20.3 and 21.0, pass none,
 * so there it has the route's own parameters and data, and nothing inherited.
 */
export function canMatchAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: AbilityThingResolver<MatchSnapshot>,
): CanMatchFn {
  const guard = specOf(matcher, action, thingResolver);
  const guardFn: CanMatchFn = (config, segments, route?: MatchSnapshot) =>
    runGuard(
      guard,
      {
        config,
        match: route,
        load:
          thingResolver &&
          ((injector) =>
            defer(() =>
              toStream(
                runInInjectionContext(injector, () =>
                  thingResolver((route ??= matchSnapshot(config, segments))),
                ),
              ),
            )),
      },
      thingResolver && decideOnThing,
    );
  return Object.assign(guardFn, { ɵspec: guard });
}

function specOf(subject: AbilitySubject, action: AbilityAction, thing: unknown): GuardSpec {
  const check: GuardSpec['check'] = (service, it, source) =>
    decide(service, subject, action, it, source);
  return { check, thing, subject, action };
}
