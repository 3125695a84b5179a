import { untracked } from '@angular/core';
import type { AbilityDecision } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';
import type { CheckRow } from './check-row';
import type { Refusal } from './refusal';
import { userStatusOf } from './user-status';

/** The part of a refusal that says which check was denied, and for whom. */
export type Denial = Pick<Refusal, 'outcome' | 'verdict' | 'reason' | 'user' | 'check'>;

const UNDECIDED: Partial<Record<AbilityDecision['outcome'], string>> = {
  pending: 'The user did not load in time',
  unmatched: 'No ability matches',
};

/** Call it at once, since a row and its user move on. The row is absent while recording is paused. */
export function describeDenial(
  decision: AbilityDecision,
  row: CheckRow | undefined,
  mask: Mask,
): Denial {
  const cause = row?.answer.cause;
  const outcome = cause?.outcome ?? decision.outcome;
  const decider = cause ? cause.ability : decision.ability && ɵclassName(decision.ability);
  const reason =
    decision.reason === undefined ? row?.answer.error : mask.text(String(decision.reason), 1000);
  return {
    outcome,
    verdict: decider ? verdictOf(outcome, decider) : (UNDECIDED[outcome] ?? 'Denied'),
    reason: cause?.reason ?? reason,
    user: row && describeUser(row, mask),
    check: row && { key: row.key, question: row.question, scope: row.scope, answer: row.answer },
  };
}

/** Such as `Blocked by TenantGate`. */
export function verdictOf(outcome: string, ability: string): string {
  const word = outcome === 'failed' || outcome === 'pending' ? 'in' : 'by';
  return `${outcome[0].toUpperCase()}${outcome.slice(1)} ${word} ${ability}`;
}

function describeUser({ answer, scope }: CheckRow, mask: Mask): string | undefined {
  if (answer.simulated) {
    return answer.simulated === 'forced' ? 'forced' : `for ${answer.simulation} (simulated)`;
  }
  const { state, detail } = untracked(() => userStatusOf(() => scope.scope.context(), mask));
  if (state === 'signed in') {
    return detail ? `for user ${detail}` : 'for a user without a key';
  }
  return state === 'guest' ? 'for a guest' : undefined;
}
