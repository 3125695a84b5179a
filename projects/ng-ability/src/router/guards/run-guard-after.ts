import type { GuardResult, MaybeAsync } from '@angular/router';
import { andThen } from '../observables';
import type { GuardSpec } from './guard-spec';
import type { GuardCall, RunCheck } from './guard-steps';
import { runGuard } from './run-guard';

/**
 * Runs one call of a guard that has a wait and a refusal of its own.
 *
 * @param prepare - Comes before the usual wait, and has no timeout.
 * @param refuse - Takes the place of the unauthorized handler, and serves `canMatch` too.
 */
export function runGuardAfter(
  prepare: (check: RunCheck) => Promise<unknown>,
  spec: GuardSpec,
  call: GuardCall,
  refuse: () => false,
): MaybeAsync<GuardResult> {
  return runGuard(spec, { ...call, handle: refuse }, ({ wait, check, conclude }) =>
    andThen(prepare(check), () =>
      andThen(wait(check), (decision) => {
        const result = conclude(decision);
        return result === false && !call.activation ? refuse() : result;
      }),
    ),
  );
}
