import { ErrorHandler } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  RedirectCommand,
  type RouterStateSnapshot,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { firstValueFrom } from 'rxjs';
import { handleDenial } from '../guards/handle-denial';
import { AbilityGuardUnauthorizedError } from '../guards/unauthorized-handlers';
import { toStream } from '../observables';
import type { WatchedGuard } from './watched-guard';

/** Runs the handler for an open page. One that throws an error has refused. */
export async function askHandler(
  guard: WatchedGuard,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
): Promise<GuardResult> {
  const errors = guard.injector.get(ErrorHandler);
  try {
    const handle = guard.call.handle ?? handleDenial;
    const result = handle(guard.injector, route, state, decision);
    return await firstValueFrom(toStream(result), { defaultValue: false });
  } catch (error) {
    // From Angular 22 on, a guard may throw its redirect.
    if (error instanceof RedirectCommand) {
      return error;
    }
    reportUnlessRefusal(errors, error);
    return false;
  }
}

/** The default handler's error is its way of saying no, and no fault. */
export function reportUnlessRefusal(errors: ErrorHandler, error: unknown): void {
  if (!(error instanceof AbilityGuardUnauthorizedError)) {
    errors.handleError(error);
  }
}
