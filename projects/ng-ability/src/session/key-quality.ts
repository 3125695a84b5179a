// Tells whether a key is good for telling users apart.
import { isSignal } from '@angular/core';
import { ɵisPlainObject as isPlainObject } from 'ng-ability/policy';
import { contentOf, keyText } from './user-key';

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
 * A key's text, or nothing if some part of it shows no content, so that all
 * users would have that text. It throws if the key contains itself.
 */
export function readableTextOf(key: unknown): string | undefined {
  const text = keyText(key);
  return key === '' || isOpaque(key) ? undefined : text;
}

/** Whether a part is, or has, a function or an object without content, as one with only private fields. */
function isOpaque(part: unknown): boolean {
  const content = contentOf(part);
  if (Array.isArray(content)) {
    return content.some(isOpaque);
  }
  if (Object(content) !== content) {
    return false;
  }
  const json: unknown = (content as { toJSON?(): unknown }).toJSON?.();
  const fields = Object.values(content as object).filter(
    (it) => typeof it !== 'function' || isSignal(it),
  );
  return json === undefined ? !fields.length || fields.some(isOpaque) : isOpaque(json);
}
