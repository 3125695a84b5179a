// Tells whether a denial is the same one as before. A denial that has been dealt with, by the handler
// or by a `canDeactivate` guard, is left alone until it changes.
import type { AbilityDecision } from 'ng-ability/policy';
import type { UserKey } from '../../session/user-key';
import type { UserSession } from '../../session/user-session';

/** The user at one moment. */
export interface UserSnapshot {
  readonly key: UserKey;
  /** The user's JSON, so that a reloaded profile counts as unchanged, or else the user object. */
  readonly content: unknown;
}

/** A denial, and the user whom it was about. */
export interface DenialSummary {
  readonly decision: AbilityDecision;
  readonly user: UserSnapshot;
}

export function snapshotOf(session: UserSession): UserSnapshot {
  const [key, user] = [session.key(), session.user()];
  try {
    return { key, content: JSON.stringify(user, plainOnly) };
  } catch {
    return { key, content: user };
  }
}

/** Whether the same ability denies for the same reason. */
export function hasSameCause(one: DenialSummary, other: DenialSummary): boolean {
  return (['outcome', 'ability', 'reason'] as const).every(
    (field) => one.decision[field] === other.decision[field],
  );
}

/** Whether nothing has changed: neither the cause nor anything about the user. */
export function isSameDenial(one: DenialSummary, other: DenialSummary): boolean {
  return hasSameCause(one, other) && one.user.content === other.user.content;
}

/** Throws at a class instance or a map, which may hide from JSON what tells two users apart. */
function plainOnly(_key: string, value: unknown): unknown {
  const prototype = value && typeof value === 'object' && Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype) && !Array.isArray(value)) {
    throw new TypeError();
  }
  return value;
}
