import { isSignal } from '@angular/core';
import { ɵclassName } from 'ng-ability';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 5;
const MAX_ENTRIES = 40;
const MAX_TEXT = 200;
const MAX_VALUES = 200;
const MASK = '[masked]';

interface Walk {
  readonly ancestors: object[];
  budget: number;
}

export function clip(text: string, max = MAX_TEXT): string {
  // Joined afresh, because an engine's slice keeps the whole of the long string alive.
  return text.length > max ? [...text.slice(0, max), '…'].join('') : text;
}

/** Copies app data into small, masked JSON. It calls no getter and reads no signal. */
export class Snapshots {
  readonly #masked: RegExp | null;

  constructor(maskedKeys: readonly string[]) {
    const patterns = maskedKeys.map((key) =>
      [...key.replace(/[_-]/g, '')]
        .map((letter) => letter.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'))
        .join('[_-]?'),
    );
    this.#masked = patterns.length ? new RegExp(patterns.join('|'), 'i') : null;
  }

  take(value: unknown): Json {
    return this.#copy(value, { ancestors: [], budget: MAX_VALUES });
  }

  /** Masks the values of query, matrix and fragment parameters. */
  maskUrl(url: string): string {
    return clip(
      url.replace(/([?&;#][^=?&;#]+=)([^&;#]*)/g, (whole, key: string, value: string) =>
        // A return URL carries its own parameters, encoded.
        this.#masked?.test(key) || (value.includes('%3D') && this.#masked?.test(value))
          ? key + MASK
          : whole,
      ),
    );
  }

  #copy(value: unknown, walk: Walk): Json {
    walk.budget--;
    switch (typeof value) {
      case 'string':
        return clip(value);
      case 'boolean':
        return value;
      case 'number':
        return Number.isFinite(value) ? value : String(value);
      case 'bigint':
        return clip(`${value}n`);
      case 'undefined':
        return '[undefined]';
      case 'symbol':
        return clip(value.toString());
    }
    if (value === null) {
      return null;
    }
    if (walk.ancestors.includes(value as object)) {
      return '[circular]';
    }
    walk.ancestors.push(value as object);
    try {
      return this.#copyObject(value as object, walk);
    } catch {
      return '[unreadable]';
    } finally {
      walk.ancestors.pop();
    }
  }

  #copyObject(value: object, walk: Walk): Json {
    if (typeof value === 'function') {
      return isSignal(value) ? '[signal]' : `[function ${ɵclassName(value)}]`;
    }
    if (value instanceof Date) {
      return value.toJSON() ?? '[invalid date]';
    }
    if (value instanceof EventTarget || ArrayBuffer.isView(value)) {
      return `[${value.constructor.name}]`;
    }
    if (walk.ancestors.length > MAX_DEPTH) {
      return '[…]';
    }
    if (Array.isArray(value) || value instanceof Set) {
      return this.#copyList(value, walk);
    }
    return value instanceof Map
      ? this.#copyEntries(value.keys(), value.size, (key) => value.get(key), walk)
      : this.#copyProperties(value, walk);
  }

  #copyList(list: unknown[] | Set<unknown>, walk: Walk): Json {
    const copy: Json[] = [];
    for (const item of list) {
      if (copy.length === MAX_ENTRIES || walk.budget <= 0) {
        return [...copy, `[${(list instanceof Set ? list.size : list.length) - copy.length} more]`];
      }
      copy.push(this.#copy(item, walk));
    }
    return copy;
  }

  #copyProperties(value: object, walk: Walk): Json {
    const keys = Object.keys(value);
    const read = (key: string): unknown => {
      const property = Object.getOwnPropertyDescriptor(value, key);
      return property?.get ? '[getter]' : property?.value;
    };
    return this.#copyEntries(keys, keys.length, read, walk);
  }

  #copyEntries<K>(keys: Iterable<K>, size: number, read: (key: K) => unknown, walk: Walk): Json {
    const copy: Record<string, Json> = {};
    let count = 0;
    for (const key of keys) {
      if (count === MAX_ENTRIES || walk.budget <= 0) {
        copy['…'] = `[${size - count} more]`;
        break;
      }
      const name = Object(key) === key ? `[key ${count}]` : String(key);
      copy[name === '__proto__' ? '[__proto__]' : clip(name)] = this.#masked?.test(name)
        ? MASK
        : this.#copy(read(key), walk);
      count++;
    }
    return copy;
  }
}
