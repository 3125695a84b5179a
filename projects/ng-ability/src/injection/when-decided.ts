import { effect, InjectionToken, type Injector } from '@angular/core';
import { type AbilityDecision, ɵfreshly as freshly } from 'ng-ability/policy';

export const GUARD_TIMEOUT = new InjectionToken<number>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_TIMEOUT' : '',
);

/** For how many milliseconds a guard waits for a pending check. */
export function guardTimeoutIn(injector: Injector): number {
  return injector.get(GUARD_TIMEOUT, 10_000);
}

/**
 * Passes on the first fresh decision that is not pending, at once if it can, or the last one when
 * time runs out. While it waits, it returns what stops that.
 */
export function whenDecided(
  injector: Injector,
  ask: () => AbilityDecision,
  done: (decision: AbilityDecision) => void,
): (() => void) | void {
  let decision: AbilityDecision;
  const since = Date.now();
  const isDecided = (): boolean => (decision = freshly(ask, since)).outcome !== 'pending';
  if (isDecided()) {
    return done(decision!);
  }
  const stop = (): void => {
    clearTimeout(timer);
    watcher.destroy();
    timer = undefined;
  };
  const finish = (): void => {
    stop();
    done(decision);
  };
  let timer: ReturnType<typeof setTimeout> | undefined = setTimeout(
    finish,
    guardTimeoutIn(injector),
  );
  // Effects run inside change detection, where a navigation must not finish. By the time that is
  // over, the answer may be another.
  const watcher = effect(
    () => isDecided() && queueMicrotask(() => timer && isDecided() && finish()),
    { injector },
  );
  return stop;
}
