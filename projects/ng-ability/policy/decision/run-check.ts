import { NgAbilityError } from '../definition/ng-ability-error';
import {
  type AbilityDecision,
  createDecision,
  DENIED,
  PENDING,
  UNMATCHED,
} from './ability-decision';
import type { CheckScope } from './check-scope';
import { nameCycleStep, nonBooleanMessage, PROMISE_MESSAGE } from './development/failure-messages';
import type { Trace } from './development/trace';
import { isReady } from './freshness';
import { findAbility, type Registration } from './matcher-index';
import { running } from './running-check';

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
  const outer = running.depth !== 0 && { ...running };
  let asked: Registration | undefined;
  running.asked = running.unsettled = undefined;
  running.subject = subject;
  running.scope = scope;
  running.consumer = scope.consumer();
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    running.trace = trace;
  }
  try {
    if (++running.depth > MAX_DEPTH || running.cycle !== undefined) {
      throw (running.cycle ??= new NgAbilityError('cycle'));
    }
    const context = scope.context();
    if (!isReady(context)) {
      return PENDING;
    }
    const user = context.abilityContext() ?? null;
    if ((typeof ngDevMode === 'undefined' || !!ngDevMode) && trace) {
      trace.user = user;
    }
    if (subject === null || subject === undefined || !action) {
      return DENIED;
    }
    if (thing === undefined && typeof subject !== 'string' && typeof subject !== 'function') {
      thing = subject;
    }
    // A forgotten await. To an ability it would look like a thing without fields.
    if (thing instanceof Promise) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        throw new NgAbilityError('invalid-option', PROMISE_MESSAGE);
      }
      return DENIED;
    }

    const index = scope.index();
    // Gatekeepers and abilities are called from two places, and tests here are spelt out with ===.
    // Both let the engine specialise, which the benchmark shows.
    let answer: unknown = true;
    for (
      let next = 0;
      answer === true && running.unsettled === undefined && next < index.gatekeepers.length;
      next++
    ) {
      asked = index.gatekeepers[next];
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        trace?.asked.push(asked);
      }
      running.reason = undefined;
      running.asked = asked;
      answer = asked.ability.can(user, action, thing);
      scope.verify(asked);
    }
    if (answer === true && running.unsettled === undefined && running.cycle === undefined) {
      asked = findAbility(
        index,
        subject,
        typeof ngDevMode === 'undefined' || !!ngDevMode ? trace?.attempts : undefined,
      );
      if (asked === undefined) {
        return UNMATCHED;
      }
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        trace?.asked.push(asked);
      }
      running.reason = undefined;
      running.asked = asked;
      answer = asked.ability.can(user, action, thing);
      scope.verify(asked);
    }

    if (running.cycle !== undefined) {
      // The answer rests on a check that never finished, and may even be its negation.
      throw running.cycle;
    }
    const { yes, no } = asked!;
    if (running.unsettled !== undefined) {
      const { outcome, error } = running.unsettled;
      return createDecision(outcome, no.ability, no.matcher, undefined, error);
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
    return withReason && running.reason !== undefined
      ? createDecision(
          no.outcome,
          no.ability,
          no.matcher,
          running.reason,
          undefined,
          running.params,
        )
      : no;
  } catch (error) {
    if ((typeof ngDevMode === 'undefined' || !!ngDevMode) && running.cycle) {
      nameCycleStep(running.cycle, subject, action, MAX_DEPTH);
    }
    return createDecision('failed', asked?.no.ability, asked?.no.matcher, undefined, error);
  } finally {
    if (outer) {
      Object.assign(running, outer, { cycle: running.cycle });
    } else {
      running.depth = 0;
      running.subject =
        running.reason =
        running.params =
        running.unsettled =
        running.cycle =
          undefined;
      running.scope = running.consumer = running.asked = undefined;
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        running.trace = undefined;
      }
    }
  }
}
