// A rule's `none` is about the names that a user really has. A superuser passes every check of a
// name, and must not be shut out by `{ none: 'trial' }` for that.
import { type AbilityDecision, DENIED } from '../decision/ability-decision';

/** Set for the length of one check: the names that only a wildcard or the superuser gave. */
let covered: string[] | undefined;

/** Whether the running check is for a `none`, where a name that is missed lets the user in. */
export function isForNone(): boolean {
  return !!covered;
}

export function noteCovered(name: string): void {
  covered?.push(name);
}

/** Runs the check of a name. A yes becomes a no unless the user has that name, or a role that grants it. */
export function withoutCover(name: string, check: () => AbilityDecision): AbilityDecision {
  const outer = covered;
  covered = [];
  try {
    const decision = check();
    // A forced yes has no ability, and counts as the user's own.
    return decision.allowed && decision.ability && covered.includes(name) ? DENIED : decision;
  } finally {
    covered = outer;
  }
}
