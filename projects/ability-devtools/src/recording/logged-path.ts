import { type AbilityOutcome, ɵunmatchedHint } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Explanation, NestedCheck, ScopeInfo } from './check-row';
import { matcherLabel } from './matcher-label';
import { findOwnAbility, indexOf } from './scope-index';

export interface Step {
  readonly label: string;
  readonly result: string;
  /** The scope of a matcher, or the nested check in which a gatekeeper blocked. */
  readonly where?: string;
}

export interface LoggedNested {
  readonly action: string;
  readonly subject: string;
  readonly outcome: AbilityOutcome;
  readonly ability?: string;
  readonly forced?: true;
  readonly nested: readonly LoggedNested[];
}

/** The way to a decision, in words. */
export interface LoggedPath {
  readonly gatekeepers: readonly Step[];
  readonly matchers: readonly Step[];
  readonly nested: readonly LoggedNested[];
  /** What to do about an unmatched check. */
  readonly advice?: string;
}

export function loggedPath(explanation: Explanation, scopes: readonly ScopeInfo[]): LoggedPath {
  const { decision, nested } = explanation.answer;
  return {
    gatekeepers: gatekeeperSteps(explanation),
    matchers: matcherSteps(explanation, scopes),
    nested: nested.map(loggedNested),
    advice: decision.outcome === 'unmatched' ? unmatchedAdvice(explanation, scopes) : undefined,
  };
}

function loggedNested({ question, decision, isForced, nested }: NestedCheck): LoggedNested {
  return {
    action: question.action,
    subject: question.target,
    outcome: decision.outcome,
    ability: decision.ability && ɵclassName(decision.ability),
    forced: isForced || undefined,
    nested: nested.map(loggedNested),
  };
}

/** Reads off the trace how far the run got through the gatekeepers. */
function gatekeeperSteps({ scope, answer: { trace, decision, cause } }: Explanation): Step[] {
  return (indexOf(scope)?.globalAbilities ?? []).map((gatekeeper, position) => {
    const label = ɵclassName(gatekeeper.no.ability);
    if (position >= trace.asked.length) {
      return { label, result: 'not reached' };
    }
    if (position < trace.asked.length - 1 || trace.attempts.length) {
      return cause?.ability === label && !cause.matcher
        ? { label, result: cause.outcome, where: `in ${cause.action} ${cause.subject}` }
        : { label, result: 'passed' };
    }
    const result =
      decision.outcome === 'failed' || decision.outcome === 'pending'
        ? decision.outcome
        : 'blocked';
    return { label, result };
  });
}

/** Reads off the trace where the run looked for an ability. */
function matcherSteps(
  { question, answer: { trace } }: Explanation,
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
          : // The subject may hold a secret.
            typeof matcher === 'string' && !isMatch
            ? `key ${question.subject.label}`
            : matcherLabel(matcher as string),
      result: isMatch ? 'matched' : 'no match',
      where: scopes.find((scope) => indexOf(scope) === index)?.name,
    };
  });
}

function unmatchedAdvice({ scope, answer }: Explanation, scopes: readonly ScopeInfo[]): string {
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
