import type { AbilityClass, AbilityMatcher } from '../definition/ability';

/**
 * How a check ended.
 *
 * - `pending`: the context is not ready, or an ability does not know yet.
 * - `blocked`: a gatekeeper vetoed it.
 * - `unmatched`: no ability is registered for it.
 * - `allowed`, `denied`: the ability's answer. A missing subject or action is `denied` too.
 * - `failed`: something threw, or answered with a truthy value other than `true`, or a server
 *   gave no answer.
 */
export type AbilityOutcome = 'allowed' | 'denied' | 'blocked' | 'unmatched' | 'pending' | 'failed';

/** The answer to a check, and why. */
export interface AbilityDecision {
  /** True for the outcome `allowed` alone. */
  readonly allowed: boolean;
  /** How the check ended. */
  readonly outcome: AbilityOutcome;
  /** The class that decided: the ability, or the gatekeeper that ended the check. */
  readonly ability?: AbilityClass;
  /** The registered matcher that picked the ability. */
  readonly matcher?: AbilityMatcher;
  /** What the deciding class passed to `deny()`. */
  readonly reason?: string;
  /** The parameters that came with that reason. */
  readonly params?: Readonly<Record<string, unknown>>;
  /**
   * What went wrong, when the outcome is `failed`. A denial has it too, if `withUser()` took the
   * user for a guest because their load failed.
   */
  readonly error?: unknown;
}

/** Builds a decision. It is frozen because checks share decisions rather than allocate them. */
export function createDecision(
  outcome: AbilityOutcome,
  ability?: AbilityClass,
  matcher?: AbilityMatcher,
  reason?: string,
  error?: unknown,
  params?: AbilityDecision['params'],
): AbilityDecision {
  const allowed = outcome === 'allowed';
  return Object.freeze(
    Object.assign({ allowed, outcome, ability, matcher, reason, error }, params && { params }),
  );
}

/** A denial that no ability took part in. */
export const DENIED = createDecision('denied');
export const PENDING = createDecision('pending');
export const UNMATCHED = createDecision('unmatched');
