import { computed, isSignal } from '@angular/core';
import { isObject, type Json } from '../snapshots/json';
import { isPartial } from '../snapshots/snapshots';
import { copyWith } from './copy-with';
import type { Edit } from './edit';

/** Copies what lies along the edit's path, keeping classes, and leaves the original alone. */
export function applyEdit(original: unknown, edit: Edit): unknown {
  const { value } = edit;
  const [key, ...path] = edit.path;
  if (key === undefined && value === undefined) {
    return undefined;
  }
  if (isSignal(original)) {
    return computed(() => applyEdit(original(), edit));
  }
  if (key === undefined) {
    if (original instanceof Set && Array.isArray(value)) {
      return new Set(value);
    }
    return original instanceof Date && typeof value === 'string' ? new Date(value) : value;
  }
  if (typeof original !== 'object' || original === null) {
    return original;
  }
  if (Array.isArray(original) || original instanceof Set) {
    const list = editList([...original], Number(key), { ...edit, path });
    return original instanceof Set ? new Set(list) : list;
  }
  if (original instanceof Map) {
    const fields = new Map<unknown, unknown>(original);
    // The editor shows every key as a string.
    const real = [...fields.keys()].find((it) => !isObject(it) && String(it) === key) ?? key;
    const changed = applyEdit(fields.get(real), { ...edit, path });
    return changed === undefined ? (fields.delete(real), fields) : fields.set(real, changed);
  }
  const field = key === '__proto__' ? undefined : Reflect.get(original, key);
  return copyWith(original, key, applyEdit(field, { ...edit, path }));
}

function editList(list: unknown[], at: number, edit: Edit): unknown[] {
  const { value, path } = edit;
  if (path.length || !edit.list) {
    return list.map((item, position) => (position === at ? applyEdit(item, edit) : item));
  }
  if (edit.list === 'insert') {
    return list.toSpliced(at, 0, value);
  }
  // By content, since a reloaded list may have shifted.
  const position = looksLike(list[at], value)
    ? at
    : list.findIndex((item) => looksLike(item, value));
  return position < 0 ? list : list.toSpliced(position, 1);
}

/** Whether an item may be the one that the editor showed. */
function looksLike(item: unknown, shown: Json | undefined): boolean {
  if (item instanceof Date) {
    return item.toJSON() === shown;
  }
  if (isObject(item) && isObject(shown)) {
    const isCollection = item instanceof Map || item instanceof Set;
    return (
      isCollection ||
      Object.entries(shown).every(([key, it]) => looksLike(Reflect.get(item, key), it))
    );
  }
  const isStandIn = typeof shown === 'string' && (isPartial(shown) || /^\[.*\]$/.test(shown));
  return item === shown || isSignal(item) || isStandIn;
}
