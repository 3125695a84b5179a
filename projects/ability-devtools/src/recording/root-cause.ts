import type { AbilityDecision } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';
import type { Cause, NestedCheck } from './check-row';
import { matcherLabel } from './matcher-label';

/** How many nested checks of one check are kept. */
export const MAX_NESTED = 20;

/** An ability's no goes back to its last nested check, if that was a no and it gave no other reason. */
export function rootCause(
  { allowed, reason }: AbilityDecision,
  nested: readonly NestedCheck[],
  mask: Mask,
): Cause | undefined {
  const last = allowed || nested.length >= MAX_NESTED ? undefined : nested.at(-1);
  if (!last || last.decision.allowed || (reason !== undefined && reason !== last.decision.reason)) {
    return undefined;
  }
  const { outcome, ability, matcher, reason: why } = last.decision;
  return (
    rootCause(last.decision, last.nested, mask) ?? {
      action: last.question.action,
      subject: last.question.target,
      outcome,
      ability: ability && ɵclassName(ability),
      matcher: matcher === undefined ? undefined : matcherLabel(matcher),
      reason: why === undefined ? undefined : mask.text(String(why), 1000),
    }
  );
}
