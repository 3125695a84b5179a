import { InjectionToken } from '@angular/core';
import { NgAbilityError } from '../../definition/ng-ability-error';
import type { AbilityFeature } from '../../injection/provide-abilities';

export const DEFAULT_GUARD_TIMEOUT = 10_000;

// A timer with a longer delay fires at once.
const MAX_TIMEOUT = 0x7fffffff;

export const GUARD_TIMEOUT = new InjectionToken<number>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_TIMEOUT' : '',
);

/**
 * Sets how long a guard waits for the context before it denies with the outcome `pending`.
 * Without this feature it waits 10 seconds.
 */
export function withGuardTimeout(ms: number): AbilityFeature {
  if (typeof ms !== 'number' || !(ms >= 0 && ms <= MAX_TIMEOUT)) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode && `withGuardTimeout() got ${ms}. Pass milliseconds from 0 to ${MAX_TIMEOUT}.`,
    );
  }
  return { ɵproviders: [{ provide: GUARD_TIMEOUT, useValue: ms }] };
}
