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
import { shareWithInquiry } from '../resolved-data/share-with-inquiry';
import { decideOnThing } from './decide-on-thing';
import type { GuardSpec } from './guard-spec';
import type { GuardCall } from './guard-watcher';
import { handleDenial } from './handle-denial';
import { inTurn } from './in-turn';
import { type MatchSnapshot, matchSnapshot } from './match-snapshot';
import { runGuard } from './run-guard';

/**
 * Gives a guard its thing, or a promise or an observable of it. It runs in the route's injection
 * context. `canMatch` has no `state` to pass.
 */
export type AbilityThingResolver<Route = ActivatedRouteSnapshot> = (
  route: Route,
  state?: RouterStateSnapshot,
) => unknown;

/**
 * A `canActivate` guard. A denial goes to the `ABILITY_UNAUTHORIZED_HANDLER`.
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

/** A `canActivateChild` guard, like {@link canActivateAbility}. The resolver gets the child route. */
export function canActivateChildAbility<const S extends AbilitySubject>(
  matcher: S,
  action: NoInfer<AbilityAction<S>>,
  thingResolver?: ResolveFn<unknown>,
): CanActivateChildFn {
  const guard = specOf(matcher, action, thingResolver);
  const handle = shareWithInquiry(handleDenial);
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

/** A `canMatch` guard. On a denial the router goes on to the next route with that path. */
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
  return ngDevMode ? { check, thing, subject } : { check, thing };
}
