import { InjectionToken, type Injector } from '@angular/core';
import { type AbilityDecision, ɵfreshly as freshly } from 'ng-ability/policy';
import { SignalWatcher } from '../signals/signal-watcher';
import { WAKE_QUEUE } from '../signals/wake-queue';

export const GUARD_TIMEOUT = new InjectionToken<number>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_TIMEOUT' : '',
);

/** For how many milliseconds a guard waits for a pending check. */
export function guardTimeoutIn(injector: Injector): number {
  return injector.get(GUARD_TIMEOUT, 10_000);
}

/**
 * Passes on the first fresh decision that is not pending, at once if it can, or the pending one when
 * time runs out. It returns a function that stops the wait.
 */
export function whenDecided(
  injector: Injector,
  check: () => AbilityDecision,
  done: (decision: AbilityDecision) => void,
): () => void {
  const since = Date.now();
  const enqueue = injector.get(WAKE_QUEUE);
  // The queue runs inside change detection, where a navigation must not finish.
  const watcher = new SignalWatcher(() =>
    enqueue(() => queueMicrotask(() => watcher.hasChanged() && checkAgain())),
  );
  let decision: AbilityDecision;

  const stop = (): void => {
    clearTimeout(timer);
    watcher.destroy();
  };
  const finish = (): void => {
    stop();
    done(decision);
  };
  const checkAgain = (): void => {
    decision = watcher.track(() => freshly(check, since), true);
    if (decision.outcome !== 'pending') {
      finish();
    }
  };

  const timer = setTimeout(finish, guardTimeoutIn(injector));
  checkAgain();
  return stop;
}
