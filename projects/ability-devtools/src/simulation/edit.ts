import type { Json } from '../snapshots/json';

/**
 * One change to a user. Only changes are applied and stored, so all else keeps its real value, and
 * stays out of storage.
 */
export interface Edit {
  readonly path: readonly string[];
  /** Without a value or `list`, the edit removes the field. */
  readonly value?: Json;
  /** The path ends in a position, at which `value` is put into a list or taken out of it. */
  readonly list?: 'insert' | 'remove';
}

export function isEdit(value: unknown): value is Edit {
  const path = (value as Partial<Edit> | null)?.path;
  return Array.isArray(path) && path.every((key) => typeof key === 'string');
}
