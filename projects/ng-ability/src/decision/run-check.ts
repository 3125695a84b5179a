import { NgAbilityError } from '../definition/ng-ability-error';
import {
  type AbilityDecision,
  createDecision,
  DENIED,
  PENDING,
  UNMATCHED,
} from './ability-decision';
import { nameCycleStep, nonBooleanMessage } from './failure-messages';
import { type Attempt, findAbility, type MatcherIndex, type Registration } from './matcher-index';
import { running } from './running-check';

/** How deeply checks may nest before they count as a cycle. */
const MAX_DEPTH = 32;

/** What the evaluator needs of an `AbilityContext`, free of Angular's types. */
export interface UserSource {
  abilityContext(): unknown;
  abilityContextReady?(): boolean;
}

/** Where a check runs. Both parts load on first use, so that they may inject the service. */
export interface CheckScope {
  context(): UserSource;
  index(): MatcherIndex;
}

/** What one run did. Filled in development only, and only when asked for. */
export interface Trace {
  user?: unknown;
  /** The gatekeepers and the ability that were asked, in order. */
  readonly asked: Registration[];
  readonly attempts: Attempt[];
}

export function isReady(context: UserSource): boolean {
  return !context.abilityContextReady || context.abilityContextReady() === true;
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
  const outerSubject = running.subject;
  const outerReason = running.reason;
  let asked: Registration | undefined;
  running.subject = subject;
  try {
    if (++running.depth > MAX_DEPTH || running.cycle) {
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
    if (subject === null || subject === undefined || !action) {
      return DENIED;
    }
    if (thing === undefined && typeof subject !== 'string' && typeof subject !== 'function') {
      thing = subject;
    }

    const index = scope.index();
    const { gatekeepers } = index;
    // Each gatekeeper in turn, and in the last round the ability.
    for (let round = 0; ; round++) {
      const isLast = round === gatekeepers.length;
      asked = isLast
        ? findAbility(index, subject, ngDevMode ? trace?.attempts : undefined)
        : gatekeepers[round];
      if (!asked) {
        return UNMATCHED;
      }
      if (ngDevMode) {
        trace?.asked.push(asked);
      }
      running.reason = undefined;
      const answer: unknown = asked.ability.can(user, action, thing);
      if (running.cycle) {
        // The answer rests on a check that never finished, and may even be its negation.
        throw running.cycle;
      }
      if (answer !== true) {
        const { no } = asked;
        if (answer) {
          throw new NgAbilityError(
            'non-boolean',
            ngDevMode && nonBooleanMessage(no.ability, answer),
          );
        }
        return withReason && running.reason !== undefined
          ? createDecision(no.outcome, no.ability, no.matcher, running.reason)
          : no;
      }
      if (isLast) {
        return asked.yes;
      }
    }
  } catch (error) {
    if (ngDevMode && running.cycle) {
      nameCycleStep(running.cycle, subject, action, MAX_DEPTH);
    }
    return createDecision('failed', asked?.no.ability, asked?.no.matcher, undefined, error);
  } finally {
    running.subject = outerSubject;
    running.reason = outerReason;
    if (!--running.depth) {
      running.cycle = undefined;
    }
  }
}
