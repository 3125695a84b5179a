import type { ActivatedRouteSnapshot, GuardResult, MaybeAsync } from '@angular/router';
import { throwError } from 'rxjs';
import type { GuardCall } from './guard-steps';
import { lateResult } from './late-result';

/**
 * The router calls a whole list of `canActivateChild` guards before it reads any result. An error
 * therefore becomes this guard's result, which counts only if those before it have not refused.
 */
export function inTurn(
  call: GuardCall,
  run: () => MaybeAsync<GuardResult>,
): MaybeAsync<GuardResult> {
  try {
    return run();
  } catch (error) {
    const hasSeveral = ({ routeConfig }: ActivatedRouteSnapshot): boolean =>
      !!routeConfig?.canActivateChild?.[1];
    if (call.activation?.[0].parent?.pathFromRoot.some(hasSeveral)) {
      return lateResult(
        throwError(() => error),
        call,
      );
    }
    throw error;
  }
}
