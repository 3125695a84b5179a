import type { AbilityDecision } from './ability-decision';
import type { CheckScope } from './check-scope';
import { currentCheck } from './running-check';

/**
 * Decides `{ any }` or `{ all }` from its members, stopping at the one that settles it. If none
 * does, the first pending member's decision stands, or else the first's. Whatever is not exactly one
 * list, with members, is decided as a missing action.
 */
export function decideList(
  scope: CheckScope,
  subject: unknown,
  list: { any?: unknown; all?: unknown } | null | undefined,
  thing: unknown,
): AbilityDecision {
  // With a second key, such as a rule's `none`, to decide the list alone would allow too much.
  const parts = Object.values(list ?? {}).filter((part) => (part ?? null) !== null);
  const actions = parts.length < 2 && (list?.any ?? list?.all);
  let first: AbilityDecision | undefined;
  let waiting: AbilityDecision | undefined;
  for (const member of Array.isArray(actions) && actions.length ? actions : [undefined]) {
    const action = typeof member === 'string' ? member : undefined;
    const decision = scope.check(subject, action, thing, list);
    if (decision.outcome === 'pending') {
      waiting ??= decision;
    } else if (decision.allowed === !!list?.any) {
      return decision;
    }
    // An ability that made this check must learn of a failure, or it could allow on the denial before it.
    if (!first || (currentCheck()?.answering && decision.outcome === 'failed')) {
      first = decision;
    }
  }
  return waiting ?? first!;
}
