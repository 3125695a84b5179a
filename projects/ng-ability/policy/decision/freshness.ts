import type { UserSource } from './check-scope';
import { running } from './running-check';

/**
 * Runs checks that may open a door. For them, a user who is being refreshed is pending.
 *
 * @param since - So is a server's answer that was out of date at this time. With 0, any will do.
 */
export function freshly<T>(ask: () => T, since = Date.now()): T {
  const outer = running.freshSince;
  running.freshSince = since;
  try {
    return ask();
  } finally {
    running.freshSince = outer;
  }
}

/** Whether a context has a user that will do for whoever is asking. */
export function isReady(context: UserSource): boolean {
  return (
    (context.abilityContextReady === undefined || context.abilityContextReady() === true) &&
    (running.freshSince === undefined || !context.abilityContextRefreshing?.())
  );
}
