// Turns whatever an app uses to say who a user is into text that can be compared.
import { isSignal } from '@angular/core';
import type { ɵUserSource as UserSource } from 'ng-ability/policy';

/** A user key as text. A key such as `[id, tenant]` is made anew each time, so its content counts. */
export interface KeyText {
  readonly text: string;
  /** False if a part shows no content, as an object with only private fields does. */
  readonly isReadable: boolean;
}

/** The fields that say who a user is, unless the app gives a key. */
export const KEY_FIELDS = ['id', 'sub', 'uid'] as const;

/** The user's `id`, `sub` or `uid`. */
export function defaultKeyOf(user: unknown): unknown {
  // Every string has a method named sub.
  const fields: Record<string, unknown> = typeof user === 'string' ? {} : Object(user);
  return fields['id'] ?? fields['sub'] ?? fields['uid'];
}

/** The key of a context's user, as the app gave it. It is `''` if they have none, and `null` for a guest. */
export function givenKeyIn(context: UserSource): unknown {
  const user = context.abilityContext();
  return user ? (context.abilityContextKey?.() ?? defaultKeyOf(user) ?? '') : null;
}

/** Whether a key, or the first member of a list, names nobody, as `null` and `''` do. An id may be 0. */
export function namesNobody(key: unknown): boolean {
  const value = isSignal(key) ? key() : key;
  return Array.isArray(value) ? namesNobody(value[0]) : !value && value !== 0 && value !== 0n;
}

/**
 * Reads a key's content, and any signals in it. It never uses the text of a function, which a
 * production build changes. It throws if the key contains itself.
 */
export function readKey(key: unknown): KeyText {
  let isReadable = key !== '';

  const contentOf = (part: unknown): unknown => {
    if (isSignal(part)) {
      return [part()];
    }
    if (part === null || part === undefined || Array.isArray(part)) {
      return part;
    }
    if (Object(part) !== part) {
      return String(part);
    }
    if (part instanceof Map || part instanceof Set) {
      return [...part];
    }
    const fields = Object.entries(part).filter(
      ([, it]) => typeof it !== 'function' || isSignal(it),
    );
    const label = typeof part === 'object' ? part.toString?.() : undefined;
    const hasLabel = !!label && !label.startsWith('[object ');
    isReadable &&= hasLabel || fields.length > 0;
    return hasLabel ? [label, ...fields] : fields;
  };

  // In a list, so that JSON has a text for `undefined` too.
  const text = JSON.stringify([key], (_name, part) => contentOf(part));
  return { text, isReadable };
}
