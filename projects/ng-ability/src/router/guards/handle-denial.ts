import { inject, type Injector, runInInjectionContext } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  RedirectCommand,
  type RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { warnOfHandlerResult } from '../development/guard-diagnostics';
import { andThen, type Eventual } from '../observables';
import { DENIED_HOP } from './redirect-loop';
import { ABILITY_UNAUTHORIZED_HANDLER } from './unauthorized-handlers';

/** Runs the route's unauthorized handler, unless its redirects are going in circles. */
export function handleDenial(
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
): Eventual<GuardResult> {
  return injector.get(DENIED_HOP)(() =>
    andThen(
      runInInjectionContext(injector, () =>
        inject(ABILITY_UNAUTHORIZED_HANDLER)(route, state, decision),
      ),
      // The router lets the user in on any result that is not `false` or a redirect.
      (result: unknown) => {
        if (ngDevMode) {
          warnOfHandlerResult(result, state, injector);
        }
        return result instanceof UrlTree || result instanceof RedirectCommand
          ? result
          : result === true;
      },
    ),
  );
}
