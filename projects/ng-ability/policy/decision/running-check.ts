// The check that is on the call stack. `deny()`, `pending()` and `delegate()` act on it, which is why
// an ability can call them without being handed anything. Only `policy` writes to it.
import type { NgAbilityError } from '../definition/ng-ability-error';
import { type AbilityDecision, PENDING } from './ability-decision';
import type { CheckScope } from './check-scope';
import type { Trace } from './development/trace';
import type { Registration } from './matcher-index';

declare const ngDevMode: unknown;

/** What other entry points may know of the running check. */
export interface CurrentCheck {
  readonly scope: CheckScope;
  /** The ability or global ability that is answering. There is none while the scope loads its user. */
  readonly answering?: Registration;
  /** Set once checks nest too deeply, until the outermost one has failed with it. */
  readonly cycle?: NgAbilityError;
  /** Development only. */
  readonly trace?: Trace;
}

interface RunningCheck {
  /** How many checks are running, one inside the other. */
  depth: number;
  scope?: CheckScope;
  answering?: Registration;
  cycle?: NgAbilityError;
  trace?: Trace;
  subject?: unknown;
  reason?: string;
  params?: AbilityDecision['params'];
  /** A pending or failed decision that the ability's answer rests on, and that therefore replaces it. */
  unsettled?: AbilityDecision;
  /** What `scope.consumer()` gave as the check began. */
  consumer?: unknown;
}

/** One object serves all checks. It is emptied when the outermost one returns. */
export const running: RunningCheck = { depth: 0 };

/** The innermost running check, if there is one. Do not keep it: the next check reuses the object. */
export function currentCheck(): CurrentCheck | undefined {
  return running.depth ? (running as CurrentCheck) : undefined;
}

/**
 * Whether the caller runs in a `computed` that an ability is reading. Such a computed caches what it
 * gets, also for other scopes, and keeps only `false` of a check that is pending or has failed.
 */
export function isInsideComputed(): boolean {
  const consumer = running.answering && running.scope!.consumer();
  // There is no consumer inside untracked(), which caches nothing.
  return !!consumer && consumer !== running.consumer;
}

/** @returns The outer check, if there is one, for `endCheck()`. */
export function beginCheck(
  scope: CheckScope,
  subject: unknown,
  trace?: Trace,
): RunningCheck | undefined {
  const outer = running.depth ? { ...running } : undefined;
  running.depth++;
  running.answering = running.unsettled = undefined;
  running.subject = subject;
  running.scope = scope;
  running.consumer = scope.consumer();
  running.trace = trace;
  return outer;
}

/** Notes which ability is about to answer, and returns it. */
export function turnTo(registration: Registration): Registration['ability'] {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    running.trace?.asked.push(registration);
  }
  running.reason = running.params = undefined;
  running.answering = registration;
  return registration.ability;
}

export function endCheck(outer: RunningCheck | undefined): void {
  if (outer) {
    Object.assign(running, outer, { cycle: running.cycle });
  } else {
    running.depth = 0;
    running.answering = running.unsettled = running.subject = running.scope = undefined;
    running.consumer = running.cycle = running.reason = running.params = running.trace = undefined;
  }
}

/**
 * Returns `false`, and notes the reason on the running check, if there is one.
 *
 * ```ts
 * return user.id === article.authorId || deny('Only the author may edit');
 * ```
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
 *
 * ```ts
 * return this.plan.hasValue() ? this.plan.value().allowsExport : pending();
 * ```
 */
export function pending(): false {
  return unsettle(PENDING);
}

/** Makes the running check pending or failed, as the given decision is. A failure outlasts a wait. */
export function unsettle(decision: AbilityDecision): false {
  if (running.answering && running.unsettled?.outcome !== 'failed') {
    running.unsettled = decision;
  }
  return false;
}

/**
 * The subject of the running check, which is its first argument, or `undefined` outside of a check.
 *
 * ```ts
 * // In a global ability:
 * return currentMatcher() !== 'Invoice' || this.flags.hasBilling();
 * ```
 */
export function currentMatcher(): unknown {
  return running.subject;
}
