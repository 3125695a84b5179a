import { NgAbilityError } from '../definition/ng-ability-error';
import {
  type AbilityDecision,
  createDecision,
  DENIED,
  PENDING,
  UNMATCHED,
} from './ability-decision';
import type { CheckScope, UserSource } from './check-scope';
import { nameCycleStep, nonBooleanMessage } from './development/failure-messages';
import { type Attempt, findAbility, type Registration } from './matcher-index';
import { running } from './running-check';

/** How deeply checks may nest before they count as a cycle. */
const MAX_DEPTH = 32;

/** What one run did. Filled in development only, and only when asked for. */
export interface Trace {
  user?: unknown;
  /** The gatekeepers and the ability that were asked, in order. */
  readonly asked: Registration[];
  readonly attempts: Attempt[];
}

export function isReady(context: UserSource): boolean {
  return context.abilityContextReady === undefined || context.abilityContextReady() === true;
}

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
  return running.depth === 0
    ? evaluate(scope, subject, action, thing, withReason, trace)
    : nested(scope, subject, action, thing, withReason, trace);
}

// Apart from evaluate(), since putting the outer check aside would slow down every check.
function nested(...check: Parameters<typeof evaluate>): AbilityDecision {
  const { subject, reason, scope, consumer, asked } = running;
  running.asked = undefined;
  try {
    return evaluate(...check);
  } finally {
    running.subject = subject;
    running.reason = reason;
    running.scope = scope;
    running.consumer = consumer;
    running.asked = asked;
  }
}

function evaluate(
  scope: CheckScope,
  subject: unknown,
  action: string | undefined,
  thing: unknown,
  withReason: boolean,
  trace?: Trace,
): AbilityDecision {
  let asked: Registration | undefined;
  running.subject = subject;
  running.scope = scope;
  running.consumer = scope.consumer();
  try {
    if (++running.depth > MAX_DEPTH || running.cycle !== undefined) {
      throw (running.cycle ??= new NgAbilityError('cycle'));
    }
    const context = scope.context();
    if (!isReady(context)) {
      return PENDING;
    }
    const user = context.abilityContext() ?? null;
    if (ngDevMode && trace) {
      trace.user = user;
    }
    if (subject === null || subject === undefined || action === undefined || action === '') {
      return DENIED;
    }
    if (thing === undefined && typeof subject !== 'string' && typeof subject !== 'function') {
      thing = subject;
    }

    const index = scope.index();
    // Gatekeepers and abilities are called from two places, and tests here are spelt out with ===.
    // Both let the engine specialise, which the benchmark shows.
    let answer: unknown = true;
    for (let next = 0; answer === true && next < index.gatekeepers.length; next++) {
      asked = index.gatekeepers[next];
      if (ngDevMode) {
        trace?.asked.push(asked);
      }
      running.reason = undefined;
      running.asked = asked;
      answer = asked.ability.can(user, action, thing);
      scope.verify(asked);
    }
    if (answer === true && running.cycle === undefined) {
      asked = findAbility(index, subject, ngDevMode ? trace?.attempts : undefined);
      if (asked === undefined) {
        return UNMATCHED;
      }
      if (ngDevMode) {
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
    if (answer === true) {
      return yes;
    }
    if (answer) {
      throw new NgAbilityError('non-boolean', ngDevMode && nonBooleanMessage(no.ability, answer));
    }
    return withReason && running.reason !== undefined
      ? createDecision(no.outcome, no.ability, no.matcher, running.reason)
      : no;
  } catch (error) {
    if (ngDevMode && running.cycle) {
      nameCycleStep(running.cycle, subject, action, MAX_DEPTH);
    }
    return createDecision('failed', asked?.no.ability, asked?.no.matcher, undefined, error);
  } finally {
    if (!--running.depth) {
      running.subject = running.reason = running.cycle = undefined;
      running.scope = running.consumer = running.asked = undefined;
    }
  }
}
