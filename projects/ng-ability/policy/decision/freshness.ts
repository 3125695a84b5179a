// Views keep their answer while the user is being refreshed, and guards wait for the new one. Both
// use the one evaluator, so a guard says that it is a guard by making its checks inside `freshly()`.
import type { UserContext } from './check-scope';

/** Set only while `freshly()` is on the call stack. */
let freshSince: number | undefined;

/**
 * Runs checks that must not use an outdated answer. They are pending while the user is being refreshed.
 *
 * @param since - They are also pending while a server's answer is being renewed, if it had expired
 * by this time. Pass 0 to accept any answer that the server has given.
 */
export function freshly<T>(check: () => T, since = Date.now()): T {
  const outer = freshSince;
  freshSince = since;
  try {
    return check();
  } finally {
    freshSince = outer;
  }
}

/** The `since` of the `freshly()` that the caller runs in, or `undefined` outside of it. */
export function requiredFreshness(): number | undefined {
  return freshSince;
}

/** Whether a context has a user that a check may go by, here and now. */
export function isReady(context: UserContext): boolean {
  return (
    (context.abilityContextReady === undefined || context.abilityContextReady() === true) &&
    (freshSince === undefined || !context.abilityContextRefreshing?.())
  );
}
