import type { Injector } from '@angular/core';
import type { ActivatedRouteSnapshot, GuardResult, RouterStateSnapshot } from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { isObservable, shareReplay } from 'rxjs';
import type { Eventual } from '../observables';
import { isTrial } from './child-guards-pass';

type Handle = (
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
) => Eventual<GuardResult>;

/** Lets one guard's handler run once for a route, though the router and another guard both call the guard. */
export function shareWithTrial(handle: Handle): Handle {
  const handled = new WeakMap<object, { result: Eventual<GuardResult>; isUnclaimed: boolean }>();
  return (injector, route, state, decision) => {
    let entry = handled.get(route);
    if (!entry || !(entry.isUnclaimed || isTrial(state))) {
      const result = handle(injector, route, state, decision);
      entry = {
        result: isObservable(result)
          ? result.pipe(shareReplay({ bufferSize: 1, refCount: true }))
          : result,
        isUnclaimed: true,
      };
      handled.set(route, entry);
    }
    entry.isUnclaimed &&= isTrial(state);
    return entry.result;
  };
}
