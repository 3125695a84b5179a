import { NgAbilityError } from '../definition/ng-ability-error';
import {
  type AbilityDecision,
  createDecision,
  DENIED,
  failed,
  PENDING,
  UNMATCHED,
} from './ability-decision';
import type { CheckScope } from './check-scope';
import { nameCycleStep, nonBooleanMessage, refuseLateThing } from './development/failure-messages';
import { noteUser, type Trace } from './development/trace';
import { isReady } from './freshness';
import { findAbility } from './matcher-index';
import { beginCheck, endCheck, running, turnTo } from './running-check';

declare const ngDevMode: unknown;

/** How deeply checks may nest before they count as a cycle. */
const MAX_DEPTH = 32;

/**
 * The one evaluator: decides a single action, and never throws.
 *
 * @param withReason - A reason costs an allocation, so `can()` goes without.
 */
export function runCheck(
  scope: CheckScope,
  subject: unknown,
  action: string | undefined,
  thing: unknown,
  withReason: boolean,
  trace?: Trace,
): AbilityDecision {
  const outer = beginCheck(scope, subject, trace);
  try {
    if (running.depth > MAX_DEPTH || running.cycle) {
      throw (running.cycle ??= new NgAbilityError('cycle'));
    }

    // 1. Who is the user?
    const context = scope.context();
    if (!isReady(context)) {
      return PENDING;
    }
    const user = context.abilityContext() ?? null;
    const loadError = user ? undefined : context.userDetails?.()?.loadError;
    if (thing === undefined && typeof subject !== 'string' && typeof subject !== 'function') {
      thing = subject;
    }
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      noteUser(trace, user);
      refuseLateThing(thing);
    }

    // 2. Is the check complete? To an ability, a promise would look like a thing without fields.
    if (subject === null || subject === undefined || !action || isPromise(thing)) {
      return DENIED;
    }

    // 3. Does a global ability object?
    const index = scope.index();
    for (const globalAbility of index.globalAbilities) {
      const answer = turnTo(globalAbility).can(user, action, thing);
      scope.verify(globalAbility);
      if (answer !== true || running.unsettled || running.cycle) {
        return decisionFrom(answer, withReason, loadError);
      }
    }

    // 4. What does the subject's ability say?
    const match = findAbility(index, subject, trace?.attempts);
    if (!match) {
      return UNMATCHED;
    }
    const answer = turnTo(match).can(user, action, thing);
    scope.verify(match);
    return decisionFrom(answer, withReason, loadError);
  } catch (error) {
    if ((typeof ngDevMode === 'undefined' || !!ngDevMode) && running.cycle) {
      nameCycleStep(running.cycle, subject, action, MAX_DEPTH);
    }
    return failed(error, running.answering?.no);
  } finally {
    endCheck(outer);
  }
}

function isPromise(thing: unknown): boolean {
  // `in` comes first, since a strict proxy throws at a key that it lacks.
  return (
    !!thing && 'then' in Object(thing) && typeof (thing as Promise<unknown>).then === 'function'
  );
}

/** Turns the answer of the ability that has just been asked into a decision. */
function decisionFrom(answer: unknown, withReason: boolean, loadError: unknown): AbilityDecision {
  const { yes, no } = running.answering!;
  if (running.cycle) {
    // The answer rests on a check that never finished, and may even be its negation.
    throw running.cycle;
  }
  if (running.unsettled) {
    const { outcome, error } = running.unsettled;
    return createDecision(outcome, { ...no, error });
  }
  if (answer === true) {
    return yes;
  }
  if (answer) {
    throw new NgAbilityError(
      'non-boolean',
      (typeof ngDevMode === 'undefined' || !!ngDevMode) && nonBooleanMessage(no.ability, answer),
    );
  }
  const { reason, params } = running;
  const { outcome, ability, matcher } = no;
  return withReason && (reason !== undefined || loadError)
    ? createDecision(outcome, { ability, matcher, reason, params, error: loadError })
    : no;
}
