// Turns whatever an app uses to say who a user is into text that can be compared.
import { isSignal } from '@angular/core';
import type { ɵCheckScope as CheckScope, ɵUserContext as UserContext } from 'ng-ability/policy';

/**
 * Who a user is, to be compared with `===`. It is `null` while there is no user, and otherwise text,
 * which is the same for all users who have no key. If the app's key throws, it is the user object.
 */
export type UserKey = string | object | null;

/** The fields that say who a user is, unless the app gives a key. */
export const KEY_FIELDS = ['id', 'sub', 'uid'] as const;

/** The one definition of who a scope's user is. The user has changed when this has. It never throws. */
export function userKeyIn(scope: Pick<CheckScope, 'context'>): UserKey {
  let user: UserKey = null;
  try {
    user = (scope.context().abilityContext() as UserKey) || null;
    return user && keyText(givenKeyIn(scope.context()));
  } catch {
    // Checks report an error of the context. Development builds warn of one in the key.
    return user;
  }
}

/** The key of a context's user, as the app gave it. It is `''` if they have none, and `null` for a guest. */
export function givenKeyIn(context: UserContext): unknown {
  const user = context.abilityContext();
  return user ? (context.abilityContextKey?.() ?? defaultKeyOf(user) ?? '') : null;
}

/** The user's `id`, `sub` or `uid`. A field may be there and empty, as in `{ id: '', sub: 'ann' }`. */
export function defaultKeyOf(user: unknown): unknown {
  // Every string has a method named sub.
  const fields: Record<string, unknown> = typeof user === 'string' ? {} : Object(user);
  return KEY_FIELDS.map((field) => fields[field]).find((key) => (key ?? '') !== '');
}

/**
 * A key's content as text. A key such as `[id, tenant]` is made anew each time, so its content counts.
 * It throws if the key contains itself.
 */
export function keyText(key: unknown): string {
  return JSON.stringify([key], (_name, part) => contentOf(part));
}

/** What counts of one part of a key. The text of a function never does: a production build changes it. */
export function contentOf(part: unknown): unknown {
  if (isSignal(part)) {
    return [part()];
  }
  if (part instanceof Map || part instanceof Set) {
    return [...part];
  }
  // A number has a text, and so may a class, such as one for ids.
  const text = typeof part !== 'function' && !Array.isArray(part) && part?.toString?.();
  return text && !text.startsWith('[object ') ? text : part;
}
