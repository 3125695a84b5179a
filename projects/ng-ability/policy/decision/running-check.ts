import type { NgAbilityError } from '../definition/ng-ability-error';
import { type AbilityDecision, PENDING } from './ability-decision';
import type { CheckScope } from './check-scope';
import type { Trace } from './development/trace';
import type { Registration } from './matcher-index';

interface RunningCheck {
  depth: number;
  subject?: unknown;
  reason?: string;
  params?: AbilityDecision['params'];
  /** A pending or failed decision that the ability's answer rests on, and that therefore replaces it. */
  unsettled?: AbilityDecision;
  scope?: CheckScope;
  /** What `scope.consumer()` gave as the check began. */
  consumer?: unknown;
  /** The gatekeeper or ability that is answering. There is none while the scope loads its user. */
  asked?: Registration;
  /** Set once checks nest too deeply, until the outermost one has failed with it. */
  cycle?: NgAbilityError;
  /** Set if the answer may open a door. See `freshly()`. */
  freshSince?: number;
  /** Development only. */
  trace?: Trace;
}

/** The check on the call stack. It holds nothing once the outermost check has returned. */
export const running: RunningCheck = { depth: 0 };

/**
 * Returns `false`, and notes the reason on the running check, if there is one.
 *
 * @param params - For a translation of the reason. The decision carries them.
 */
export function deny(reason: string, params?: AbilityDecision['params']): false {
  if (running.depth) {
    running.reason = reason;
    running.params = params;
  }
  return false;
}

/**
 * Returns `false`, and makes the running check `pending`, whatever the ability goes on to answer.
 * Read a signal that changes when the answer is known.
 */
export function pending(): false {
  return unsettle(PENDING);
}

/** Makes the running check end as another did. A failure outlasts a wait. */
export function unsettle(decision: AbilityDecision): false {
  if (running.asked && running.unsettled?.outcome !== 'failed') {
    running.unsettled = decision;
  }
  return false;
}

/** The first argument of the running check, or `undefined` outside of one. */
export function currentMatcher(): unknown {
  return running.subject;
}
