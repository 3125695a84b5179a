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
import { NavigationTracker } from '../navigation-tracker';
import { andThen, type Eventual } from '../observables';
import { RedirectChain } from './redirect-chain';
import { ABILITY_UNAUTHORIZED_HANDLER } from './unauthorized-handlers';

/** Runs the route's unauthorized handler, unless its redirects are going in circles. */
export function handleDenial(
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
): Eventual<GuardResult> {
  const hasNavigated = injector.get(NavigationTracker).watchForStart();
  const runHandler = (): unknown =>
    runInInjectionContext(injector, () =>
      inject(ABILITY_UNAUTHORIZED_HANDLER)(route, state, decision),
    );
  // The router would let the user in on any result that is not `false` or a redirect.
  const toGuardResult = (result: unknown): GuardResult => {
    if (ngDevMode) {
      warnOfHandlerResult(result, state, injector);
    }
    if (result instanceof UrlTree || result instanceof RedirectCommand) {
      return result;
    }
    // The promise of `router.navigate()` gives `true` too, and that one does not mean "let them in".
    return result === true && !hasNavigated();
  };
  return injector.get(RedirectChain).addDenial(() => andThen(runHandler(), toGuardResult));
}
