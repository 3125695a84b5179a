import { inject, type Injector, runInInjectionContext, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  RedirectCommand,
  Router,
  type RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { warnOfHandlerResult } from '../development/guard-diagnostics';
import { andThen, type Eventual } from '../observables';
import { REDIRECT_CHAIN } from './redirect-chain';
import { ABILITY_UNAUTHORIZED_HANDLER } from './unauthorized-handlers';

/** Runs the route's unauthorized handler, unless its redirects are going in circles. */
export function handleDenial(
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
): Eventual<GuardResult> {
  const router = injector.get(Router);
  // This changes when a navigation begins, and stays changed if that one arrives.
  const whereabouts = (): object => untracked(router.currentNavigation) ?? router.routerState;
  const before = whereabouts();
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
    return result === true && whereabouts() === before;
  };
  return injector.get(REDIRECT_CHAIN)(() => andThen(runHandler(), toGuardResult));
}
