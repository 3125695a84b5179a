import { ɵgivenKeyIn, ɵreadableTextOf } from 'ng-ability';
import type { ɵUserContext } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';

/** Who the library takes the user to be. */
export interface UserStatus {
  readonly state: 'loading' | 'guest' | 'signed in' | 'failed';
  /** The user's key, if they have one, or the error. It is masked. */
  readonly detail?: string;
}

/** It reads signals, and never throws. */
export function userStatusOf(getContext: () => ɵUserContext, mask: Mask): UserStatus {
  try {
    const context = getContext();
    if (context.abilityContextReady?.() === false) {
      return { state: 'loading' };
    }
    if (context.abilityContext()) {
      const key = keyText(ɵgivenKeyIn(context));
      return { state: 'signed in', detail: key && mask.text(key, 60) };
    }
    const error = context.userDetails?.()?.loadError;
    return error === undefined ? { state: 'guest' } : failure(error, mask);
  } catch (error) {
    return failure(error, mask);
  }
}

function keyText(key: unknown): string | undefined {
  // The library compares a key as the one member of a list.
  return Object(key) === key ? ɵreadableTextOf(key)?.slice(1, -1) : String(key) || undefined;
}

function failure(error: unknown, mask: Mask): UserStatus {
  // Angular's HttpErrorResponse has a message, but is no Error.
  return { state: 'failed', detail: mask.text(String(Object(error).message ?? error), 300) };
}
