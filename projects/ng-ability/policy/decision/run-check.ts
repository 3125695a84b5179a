import { NgAbilityError } from '../definition/ng-ability-error';
import {
  type AbilityDecision,
  createDecision,
  DENIED,
  PENDING,
  UNMATCHED,
} from './ability-decision';
import type { CheckScope } from './check-scope';
import { nameCycleStep, nonBooleanMessage, refuseLateThing } from './development/failure-messages';
import { noteUser, type Trace } from './development/trace';
import { isReady } from './freshness';
import { findAbility, type Registration } from './matcher-index';
import { beginCheck, endCheck, type RunningCheck } from './running-check';

declare const ngDevMode: unknown;

/** How deeply checks may nest before they count as a cycle. */
const MAX_DEPTH = 32;

/** The one evaluator: decides a single action, and never throws. */
export function runCheck(
  scope: CheckScope,
  subject: unknown,
  action: string | undefined,
  thing: unknown,
  trace?: Trace,
): AbilityDecision {
  const check = beginCheck(scope, subject);
  try {
    if (check.depth > MAX_DEPTH || check.cycle) {
      throw (check.cycle ??= new NgAbilityError('cycle'));
    }

    // 1. Who is the user?
    const context = scope.context();
    if (!isReady(context)) {
      return PENDING;
    }
    const user = context.abilityContext() ?? null;
    if (thing === undefined && typeof subject !== 'string' && typeof subject !== 'function') {
      thing = subject;
    }
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      check.trace = trace;
      noteUser(trace, user);
      refuseLateThing(thing);
    }

    // 2. Is the check complete? To an ability, a promise would look like a thing without fields.
    if (subject === null || subject === undefined || !action || isPromise(thing)) {
      return DENIED;
    }

    // 3. Does a global ability object? They and the subject's ability are called from two places,
    // which lets the engine specialise each, and makes a check a quarter faster.
    const index = scope.index();
    for (const globalAbility of index.globalAbilities) {
      const decision = decisionFrom(check, turnTo(check, globalAbility).can(user, action, thing));
      if (!decision.allowed) {
        return decision;
      }
    }

    // 4. What does the subject's ability say?
    const match = findAbility(index, subject, trace);
    return match ? decisionFrom(check, turnTo(check, match).can(user, action, thing)) : UNMATCHED;
  } catch (error) {
    if ((typeof ngDevMode === 'undefined' || !!ngDevMode) && check.cycle) {
      nameCycleStep(check.cycle, subject, action, MAX_DEPTH);
    }
    return createDecision('failed', { error }, check.answering?.no);
  } finally {
    endCheck(check);
  }
}

function isPromise(thing: unknown): boolean {
  // `in` comes first, since a strict proxy throws at a key that it lacks.
  return (
    !!thing && 'then' in Object(thing) && typeof (thing as Promise<unknown>).then === 'function'
  );
}

/** Notes which ability is about to answer, and returns it. */
function turnTo(check: RunningCheck, registration: Registration): Registration['ability'] {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    check.trace?.asked.push(registration);
  }
  check.answering = registration;
  check.denial = undefined;
  return registration.ability;
}

/** Turns the answer of the ability that has just been asked into a decision. */
function decisionFrom(check: RunningCheck, answer: unknown): AbilityDecision {
  const { yes, no, ability } = check.answering!;
  check.scope.verify(ability);
  if (check.cycle) {
    // The answer rests on a check that never finished, and may even be its negation.
    throw check.cycle;
  }
  if (check.unsettled) {
    return createDecision(check.unsettled.outcome, check.unsettled, no);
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
  return check.denial ? createDecision(no.outcome, check.denial, no) : no;
}
