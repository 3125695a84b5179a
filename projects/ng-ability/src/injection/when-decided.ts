import { InjectionToken, type Injector } from '@angular/core';
import { type AbilityDecision, ɵfreshly as freshly } from 'ng-ability/policy';
import { sureEffect } from '../signals/sure-effect';

export const GUARD_TIMEOUT = new InjectionToken<number>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_TIMEOUT' : '',
);

/** For how many milliseconds a guard waits for a pending check. */
export function guardTimeoutIn(injector: Injector): number {
  return injector.get(GUARD_TIMEOUT, 10_000);
}

/**
 * Passes on the first fresh decision that is not pending, at once if it can, or the pending one when
 * time runs out. If it has to wait, it returns a function that stops the wait.
 */
export function whenDecided(
  injector: Injector,
  check: () => AbilityDecision,
  done: (decision: AbilityDecision) => void,
): (() => void) | void {
  let decision: AbilityDecision;
  const since = Date.now();
  const isDecided = (): boolean => {
    decision = freshly(check, since);
    return decision.outcome !== 'pending';
  };
  if (isDecided()) {
    return done(decision!);
  }

  let isWaiting = true;
  const stop = (): void => {
    if (isWaiting) {
      isWaiting = false;
      clearTimeout(timer);
      stopWatching();
    }
  };
  const finish = (): void => {
    stop();
    done(decision);
  };
  const timer = setTimeout(finish, guardTimeoutIn(injector));
  const stopWatching = sureEffect(() => {
    if (isDecided()) {
      // Effects run inside change detection, where a navigation must not finish. By the time that
      // is over, the decision may be another.
      queueMicrotask(() => isWaiting && isDecided() && finish());
    }
  }, injector);
  return stop;
}
