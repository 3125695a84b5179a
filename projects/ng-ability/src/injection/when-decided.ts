import { effect, InjectionToken, type Injector, untracked } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

export const GUARD_TIMEOUT = new InjectionToken<number>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_TIMEOUT' : '',
);

/**
 * Passes on the first decision that is not pending, at once if it can, or the last one when time
 * runs out. While it waits, it returns what stops that.
 */
export function whenDecided(
  injector: Injector,
  ask: () => AbilityDecision,
  done: (decision: AbilityDecision) => void,
): (() => void) | void {
  let decision = ask();
  if (decision.outcome !== 'pending') {
    return done(decision);
  }
  const stop = (): void => {
    clearTimeout(timer);
    watcher.destroy();
  };
  const finish = (): void => {
    stop();
    done(decision);
  };
  const timer = setTimeout(finish, injector.get(GUARD_TIMEOUT, 10_000));
  const watcher = effect(() => (decision = ask()).outcome !== 'pending' && untracked(finish), {
    injector,
  });
  return stop;
}
