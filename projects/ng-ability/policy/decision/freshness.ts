import type { UserSource } from './check-scope';
import { running } from './running-check';

/** Runs checks that may open a door. For them, what is being refreshed is pending. */
export function freshly<T>(ask: () => T): T {
  const outer = running.wantsFresh;
  running.wantsFresh = true;
  try {
    return ask();
  } finally {
    running.wantsFresh = outer;
  }
}

/** Whether a context has a user that will do for whoever is asking. */
export function isReady(context: UserSource): boolean {
  return (
    (context.abilityContextReady === undefined || context.abilityContextReady() === true) &&
    !(running.wantsFresh && context.abilityContextRefreshing?.())
  );
}
