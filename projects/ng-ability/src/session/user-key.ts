// Turns whatever an app uses to say who a user is into text that can be compared.
import { isSignal } from '@angular/core';
import {
  ɵisPlainObject as isPlainObject,
  type ɵUserContext as UserContext,
} from 'ng-ability/policy';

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
  const keys = KEY_FIELDS.map((field) => fields[field]);
  // A field may be there and empty, as in { id: '', sub: 'ann' }.
  return keys.find((key) => !namesNobody(key)) ?? fields['id'];
}

/** The key of a context's user, as the app gave it. It is `''` if they have none, and `null` for a guest. */
export function givenKeyIn(context: UserContext): unknown {
  const user = context.abilityContext();
  return user ? (context.abilityContextKey?.() ?? defaultKeyOf(user) ?? '') : null;
}

/**
 * Whether a key names nobody, as `null` and `''` do. An id may be 0. In a list or a plain object, the
 * first member names the user, and the others add to that, as a tenant does.
 */
export function namesNobody(key: unknown): boolean {
  const value = isSignal(key) ? key() : key;
  return Array.isArray(value) || isPlainObject(value)
    ? namesNobody(Object.values(value)[0])
    : !value && value !== 0 && value !== 0n;
}

/**
 * Reads a key's content, and any signals in it. It never uses the text of a function, which a
 * production build changes.
 */
export function readKey(key: unknown): KeyText {
  let isReadable = key !== '';
  const seen: unknown[] = [];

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
    if (seen.includes(part)) {
      // A tenant may refer back to itself.
      return `seen ${seen.indexOf(part)}`;
    }
    seen.push(part);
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
