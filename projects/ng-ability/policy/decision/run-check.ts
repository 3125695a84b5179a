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
import { findAbility } from './matcher-index';
import { beginCheck, endCheck, running, turnTo } from './running-check';

declare const ngDevMode: unknown;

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
  /** How deeply checks may nest before they count as a cycle. */
  const MAX_DEPTH = 32;
  const outer = beginCheck(scope, subject, trace);
  try {
    if (running.depth > MAX_DEPTH || running.cycle) {
      throw (running.cycle ??= new NgAbilityError('cycle'));
    }

    // 1. Who is asking?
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

    // 2. Is it a whole question? To an ability, a promise would look like a thing without fields.
    if (
      subject === null ||
      subject === undefined ||
      !action ||
      // A strict proxy throws at a key that it lacks.
      (thing && 'then' in Object(thing) && typeof (thing as Promise<unknown>).then === 'function')
    ) {
      return DENIED;
    }

    // 3. Does a gatekeeper object? They and the ability are called from two places, which lets the
    // engine specialise each.
    const index = scope.index();
    for (const gatekeeper of index.gatekeepers) {
      const answer = turnTo(gatekeeper).can(user, action, thing);
      scope.verify(gatekeeper);
      if (answer !== true || running.unsettled || running.cycle) {
        return decisionFrom(answer, withReason, loadError);
      }
    }

    // 4. What does its ability say?
    const match =
      typeof ngDevMode === 'undefined' || ngDevMode
        ? findAbility(index, subject, trace?.attempts)
        : findAbility(index, subject);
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
    return createDecision(
      'failed',
      running.asked?.no.ability,
      running.asked?.no.matcher,
      undefined,
      error,
    );
  } finally {
    endCheck(outer);
  }
}

/** What the answer of the gatekeeper or ability that was last asked comes to. */
function decisionFrom(answer: unknown, withReason: boolean, loadError: unknown): AbilityDecision {
  const { yes, no } = running.asked!;
  if (running.cycle) {
    // The answer rests on a check that never finished, and may even be its negation.
    throw running.cycle;
  }
  if (running.unsettled) {
    return createDecision(
      running.unsettled.outcome,
      no.ability,
      no.matcher,
      undefined,
      running.unsettled.error,
    );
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
  return withReason && (running.reason !== undefined || loadError)
    ? createDecision(no.outcome, no.ability, no.matcher, running.reason, loadError, running.params)
    : no;
}
