import type { NgAbilityError } from '../definition/ng-ability-error';
import { type AbilityDecision, PENDING } from './ability-decision';
import type { CheckScope } from './check-scope';
import type { Trace } from './development/trace';
import type { Registration } from './matcher-index';

declare const ngDevMode: unknown;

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

/** @returns The outer check, if there is one, for `endCheck()`. */
export function beginCheck(
  scope: CheckScope,
  subject: unknown,
  trace?: Trace,
): RunningCheck | false {
  const outer = running.depth > 0 && { ...running };
  running.depth++;
  running.asked = running.unsettled = undefined;
  running.subject = subject;
  running.scope = scope;
  running.consumer = scope.consumer();
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    running.trace = trace;
  }
  return outer;
}

/** Notes who is about to be asked. */
export function turnTo(registration: Registration): Registration['ability'] {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    running.trace?.asked.push(registration);
  }
  running.reason = running.params = undefined;
  return (running.asked = registration).ability;
}

export function endCheck(outer: RunningCheck | false): void {
  if (outer) {
    Object.assign(running, outer, { cycle: running.cycle });
  } else {
    running.depth = 0;
    running.asked = running.unsettled = running.subject = running.scope = undefined;
    running.consumer = running.cycle = running.reason = running.params = undefined;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      running.trace = undefined;
    }
  }
}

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
