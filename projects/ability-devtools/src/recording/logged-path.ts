import { ɵclassName, ɵunmatchedHint } from 'ng-ability';
import type { Explanation, ScopeInfo } from '../../recording/check-row';
import { matcherLabel } from '../../recording/matcher-label';
import { findOwnAbility, indexOf } from '../scope-index';

export interface Step {
  readonly label: string;
  readonly result: string;
  readonly tone: string;
  readonly scope?: string;
}

/** Reads off the trace how far the run got through the gatekeepers. */
export function gatekeeperSteps({ scope, answer: { trace, decision } }: Explanation): Step[] {
  return (indexOf(scope)?.gatekeepers ?? []).map((gatekeeper, position) => {
    const label = ɵclassName(gatekeeper.no.ability);
    if (position >= trace.asked.length) {
      return { label, result: 'not reached', tone: 'none' };
    }
    if (position < trace.asked.length - 1 || trace.attempts.length) {
      return { label, result: 'passed', tone: 'allowed' };
    }
    const result =
      decision.outcome === 'failed' || decision.outcome === 'pending'
        ? decision.outcome
        : 'blocked';
    return { label, result, tone: result };
  });
}

/** Reads off the trace where the run looked for an ability. */
export function matcherSteps(
  { answer: { trace } }: Explanation,
  scopes: readonly ScopeInfo[],
): Step[] {
  const found = trace.asked.find(({ no }) => no.matcher !== undefined);
  return trace.attempts.flatMap(({ index, key, predicate }, position) => {
    const isMatch = !!found && position === trace.attempts.length - 1;
    if (key === Object.prototype && !isMatch) {
      return [];
    }
    const matcher = isMatch ? found.no.matcher : (predicate?.no.matcher ?? key);
    return {
      label:
        typeof matcher === 'object'
          ? `class ${ɵclassName(matcher?.constructor)}`
          : matcherLabel(matcher as string),
      result: isMatch ? 'matched' : 'no match',
      tone: isMatch ? 'allowed' : 'none',
      scope: scopes.find((scope) => indexOf(scope) === index)?.name,
    };
  });
}

/** What to do about an unmatched check. */
export function unmatchedAdvice(
  { scope, answer }: Explanation,
  scopes: readonly ScopeInfo[],
): string {
  const subject = answer.subjectRef.deref();
  const index = indexOf(scope);
  const general =
    'Register an ability for it with provideAbilities(). Lazy routes that have not loaded yet are not known here.';
  if (subject === undefined || subject === null || !index) {
    return general;
  }
  for (const other of scopes) {
    const otherIndex = indexOf(other);
    const found = otherIndex && findOwnAbility(otherIndex, subject);
    if (found) {
      return `${ɵclassName(found.no.ability)} would match, but it is registered in another scope, ${other.name}. This check ran in ${scope.name}.`;
    }
  }
  return ɵunmatchedHint(subject, index) ?? general;
}
