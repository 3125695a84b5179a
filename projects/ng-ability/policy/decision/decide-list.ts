import type { AbilityDecision } from './ability-decision';
import { running } from './running-check';

/**
 * Decides `{ any }` or `{ all }` from its members, stopping at the one that settles it. If none
 * does, the first pending member's decision stands, or else the first's. Whatever is not exactly one list, with members, is
 * decided as a missing action.
 */
export function combineActions(
  list: { any?: unknown; all?: unknown } | null | undefined,
  decide: (action: string | undefined) => AbilityDecision,
): AbilityDecision {
  const actions = list?.any ? !list.all && list.any : list?.all;
  let first: AbilityDecision | undefined;
  let waiting: AbilityDecision | undefined;
  for (const action of Array.isArray(actions) ? actions : []) {
    const decision = decide(typeof action === 'string' ? action : undefined);
    if (decision.outcome === 'pending') {
      waiting ??= decision;
    } else if (decision.allowed === !!list?.any) {
      return decision;
    }
    // An ability that asked must learn of a failure, or it could allow on the denial before it.
    if (!first || (running.asked && decision.outcome === 'failed')) {
      first = decision;
    }
  }
  return waiting ?? first ?? decide(undefined);
}
