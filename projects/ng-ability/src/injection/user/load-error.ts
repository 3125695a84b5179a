import { NgAbilityError } from 'ng-ability/policy';

/** How far a chain of causes is followed. A resource wraps an error once or twice. */
const MAX_CAUSES = 5;

/** The error of a user's load, or nothing if it is a 401 or a 403, which mean a guest. */
export function loadErrorOf(thrown: unknown): unknown {
  let cause = thrown as { status?: unknown; cause?: unknown } | null | undefined;
  for (let depth = 0; cause && depth < MAX_CAUSES; depth++) {
    if (cause.status === 401 || cause.status === 403) {
      return undefined;
    }
    cause = cause.cause as typeof cause;
  }
  return (
    thrown ||
    new NgAbilityError('no-answer', ngDevMode && 'The load of the user failed without an error.')
  );
}
