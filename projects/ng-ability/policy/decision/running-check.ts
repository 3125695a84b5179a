// The check that is on the call stack. `deny()`, `pending()` and `delegate()` act on it, which is why
// an ability can call them without being handed anything. Only `policy` writes to it.
import type { NgAbilityError } from '../definition/ng-ability-error';
import { type AbilityDecision, PENDING } from './ability-decision';
import type { CheckScope } from './check-scope';
import type { Trace } from './development/trace';
import type { Registration } from './matcher-index';

/** One check, for as long as it runs. */
export interface RunningCheck {
  readonly scope: CheckScope;
  readonly subject: unknown;
  /** The check whose ability has made this one. */
  readonly outer: RunningCheck | undefined;
  /** How many checks are running, this one included. */
  readonly depth: number;
  /** What `scope.consumer()` gave as the check began. */
  readonly consumer: unknown;
  /** Development only. */
  trace?: Trace;
  /** The ability or global ability that is answering. There is none while the scope loads its user. */
  answering?: Registration;
  /** What that ability has passed to `deny()`. */
  denial?: Pick<AbilityDecision, 'reason' | 'params' | 'error'>;
  /** A pending or failed decision that its answer rests on, and that therefore replaces it. */
  unsettled?: AbilityDecision;
  /** Set once checks nest too deeply, until the outermost one has failed with it. */
  cycle?: NgAbilityError;
}

let running: RunningCheck | undefined;

/** The innermost running check, if there is one. */
export function currentCheck(): Readonly<RunningCheck> | undefined {
  return running;
}

export function beginCheck(scope: CheckScope, subject: unknown): RunningCheck {
  const outer = running;
  const depth = (outer?.depth ?? 0) + 1;
  running = { scope, subject, outer, depth, consumer: scope.consumer(), cycle: outer?.cycle };
  return running;
}

export function endCheck({ outer, cycle }: RunningCheck): void {
  running = outer;
  if (outer) {
    outer.cycle = cycle;
  }
}

/**
 * Whether the caller runs in a `computed` that an ability is reading. Such a computed caches what it
 * gets, also for other scopes, and keeps only `false` of a check that is pending or has failed.
 */
export function isInsideComputed(): boolean {
  const consumer = running?.answering && running.scope.consumer();
  // There is no consumer inside untracked(), which caches nothing.
  return !!consumer && consumer !== running!.consumer;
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
  if (running) {
    running.denial = { reason, params };
  }
  return false;
}

/** Like `deny()`. The decision also carries the error, if the user is a guest only because their load failed. */
export function denyWithError(reason: string, error: unknown): false {
  if (running) {
    running.denial = { reason, error };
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
  if (running?.answering && running.unsettled?.outcome !== 'failed') {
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
  return running?.subject;
}
