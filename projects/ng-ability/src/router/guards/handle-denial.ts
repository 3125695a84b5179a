import { inject, type Injector, runInInjectionContext } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  type MaybeAsync,
  RedirectCommand,
  type RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { defaultIfEmpty, isObservable, map } from 'rxjs';
import { warnOfHandlerResult } from '../development/guard-diagnostics';
import { isThenable } from '../observables';
import type { GuardCall } from './guard-watcher';
import { DENIED_HOP } from './redirect-loop';
import { ABILITY_UNAUTHORIZED_HANDLER } from './unauthorized-handlers';

/** Runs the route's unauthorized handler, unless its redirects are going in circles. */
export function handleDenial(
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
  excuse?: () => void,
  share?: GuardCall['share'],
): MaybeAsync<GuardResult> {
  // The router lets the user in on any result that is not `false` or a redirect.
  const strictly = (result: unknown): GuardResult => {
    if (result === true) {
      excuse?.();
    } else if (ngDevMode) {
      warnOfHandlerResult(result, injector);
    }
    return result instanceof UrlTree || result instanceof RedirectCommand
      ? result
      : result === true;
  };
  const handle = (): unknown =>
    injector.get(DENIED_HOP)(() =>
      runInInjectionContext(injector, () =>
        inject(ABILITY_UNAUTHORIZED_HANDLER)(route, state, decision),
      ),
    );
  const result = share ? share(handle) : handle();
  // A promise stays one: a guard of the app's may await this one.
  return isObservable(result)
    ? result.pipe(map(strictly), defaultIfEmpty(false))
    : isThenable(result)
      ? Promise.resolve(result).then(strictly)
      : strictly(result);
}
