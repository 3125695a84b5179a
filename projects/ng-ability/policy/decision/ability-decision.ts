import type { AbilityClass, AbilityMatcher } from '../definition/ability';

/**
 * How a check ended.
 *
 * - `pending`: the context is not ready, or an ability does not know yet.
 * - `blocked`: a global ability vetoed it.
 * - `unmatched`: no ability is registered for it.
 * - `allowed`, `denied`: the ability's answer. A missing subject or action is `denied` too.
 * - `failed`: something threw, or answered with a truthy value other than `true`, or a server
 *   gave no answer.
 */
export type AbilityOutcome = 'allowed' | 'denied' | 'blocked' | 'unmatched' | 'pending' | 'failed';

/** The result of a check, and why. */
export interface AbilityDecision {
  /** True for the outcome `allowed` alone. */
  readonly allowed: boolean;
  /** How the check ended. */
  readonly outcome: AbilityOutcome;
  /** The class that decided: the ability, or the global ability that ended the check. */
  readonly ability?: AbilityClass;
  /** The registered matcher that picked the ability. */
  readonly matcher?: AbilityMatcher;
  /** What the deciding class passed to `deny()`. */
  readonly reason?: string;
  /** The parameters that came with that reason. */
  readonly params?: Readonly<Record<string, unknown>>;
  /**
   * What went wrong, when the outcome is `failed`. The denial of a name has it too, if `withUser()` took the
   * user for a guest because their load failed.
   */
  readonly error?: unknown;
}

/** All that a decision says beside its outcome. */
type DecisionDetails = Omit<AbilityDecision, 'allowed' | 'outcome'>;

/**
 * Builds a decision. It is frozen, because many checks share one decision.
 *
 * @param decider - Names the ability and the matcher, if the details do not.
 */
export function createDecision(
  outcome: AbilityOutcome,
  details: DecisionDetails = {},
  { ability, matcher }: DecisionDetails = details,
): AbilityDecision {
  const { reason, error, params } = details;
  const decision = { allowed: outcome === 'allowed', outcome, ability, matcher, reason, error };
  return Object.freeze(Object.assign(decision, params && { params }));
}

/** The decision of a check that went wrong. */
export function failed(error: unknown): AbilityDecision {
  return createDecision('failed', { error });
}

/** A denial that no ability took part in. */
export const DENIED = createDecision('denied');
export const PENDING = createDecision('pending');
export const UNMATCHED = createDecision('unmatched');
