import type { NgAbilityError } from '../definition/ng-ability-error';
import type { AbilityDecision } from './ability-decision';
import type { CheckScope } from './check-scope';
import { decideList } from './decide-list';
import { unsettle } from './running-check';

/**
 * Decides an action or a list of them. If an ability made this check, and it is pending or
 * got no answer from a server, the ability's own check ends in the same way.
 */
export function decideIn(
  scope: CheckScope,
  subject: unknown,
  action: unknown,
  thing: unknown,
): AbilityDecision {
  const decision =
    typeof action === 'string'
      ? scope.check(subject, action, thing)
      : decideList(scope, subject, action as object, thing);
  // Or `!can(...)` would allow for as long as the answer is missing.
  if (decision.outcome === 'pending' || (decision.error as NgAbilityError)?.code === 'no-answer') {
    unsettle(decision);
  }
  return decision;
}
