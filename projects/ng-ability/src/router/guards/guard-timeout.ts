import { NgAbilityError } from 'ng-ability/policy';
import type { AbilityFeature } from '../../injection/provide-abilities';
import { GUARD_TIMEOUT } from '../../injection/when-decided';

// A timer with a longer delay fires at once.
const MAX_TIMEOUT = 0x7fffffff;

/**
 * Sets how long guards and `whenDecided()` wait for a check that is `pending`.
 * Without this feature they wait 10 seconds.
 *
 * ```ts
 * provideAuthorization(options, withGuardTimeout(5000));
 * ```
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
