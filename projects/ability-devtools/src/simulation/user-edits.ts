import type { Json } from '../recording/snapshots';

/** One change to a user. Without a value it removes the field. */
export interface Edit {
  readonly path: readonly string[];
  readonly value?: Json;
}

/**
 * What differs between the snapshot that was shown and its edited text. Only that is applied and
 * stored, so masked and shortened fields keep their real values, and those stay out of storage.
 */
export function findEdits(
  shown: Json | undefined,
  edited: Json | undefined,
  path: string[] = [],
): Edit[] {
  if (JSON.stringify(shown) === JSON.stringify(edited)) {
    return [];
  }
  if (!isRecord(shown) || !isRecord(edited)) {
    return [{ path, value: edited }];
  }
  const keys = new Set([...Object.keys(shown), ...Object.keys(edited)]);
  return [...keys].flatMap((key) => findEdits(own(shown, key), own(edited, key), [...path, key]));
}

/** Copies what lies along the edit's path, keeping classes, and leaves the original alone. */
export function applyEdit(original: unknown, { path: [key, ...path], value }: Edit): unknown {
  if (key === undefined) {
    if (original instanceof Set && Array.isArray(value)) {
      return new Set(value);
    }
    return original instanceof Date && typeof value === 'string' ? new Date(value) : value;
  }
  if (typeof original !== 'object' || original === null) {
    return original;
  }
  const isMap = original instanceof Map;
  const fields = new Map<unknown, unknown>(isMap ? original : Object.entries(original));
  const changed = applyEdit(fields.get(key), { path, value });
  if (changed === undefined) {
    fields.delete(key);
  } else {
    fields.set(key, changed);
  }
  return isMap
    ? fields
    : Object.setPrototypeOf(Object.fromEntries(fields), Object.getPrototypeOf(original));
}

export function isEdit(value: unknown): value is Edit {
  const path = (value as Partial<Edit> | null)?.path;
  return Array.isArray(path) && path.every((key) => typeof key === 'string');
}

function isRecord(value: Json | undefined): value is Record<string, Json> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function own(record: Record<string, Json>, key: string): Json | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
