import { isSignal } from '@angular/core';
import { ɵclassName } from 'ng-ability/policy';
import { classGetters, isGetter } from './class-getters';
import { clip, type Json } from './json';
import { MASK, type Mask } from './mask';

/** How much of a value a snapshot holds. */
export interface Extent {
  readonly depth: number;
  readonly entries: number;
  readonly text: number;
  readonly values: number;
  /** What becomes of a class's getters. Only `read` runs getters and signals. */
  readonly getters: 'skip' | 'name' | 'read';
}

export const SHORT: Extent = { depth: 5, entries: 40, text: 200, values: 200, getters: 'name' };
export const TOP_LEVEL: Extent = { depth: 1, entries: 40, text: 200, values: 200, getters: 'name' };
export const LONG: Extent = { depth: 10, entries: 1000, text: 2000, values: 5000, getters: 'name' };

export const TOO_DEEP = '[…]';

interface Walk {
  readonly extent: Extent;
  readonly ancestors: object[];
  budget: number;
}

/** Copies app data into masked JSON of a bounded size. A copy is for showing, and nothing else. */
export class Snapshots {
  readonly #getters = new WeakMap<object, string[]>();

  constructor(private readonly mask: Pick<Mask, 'hidesField' | 'text'>) {}

  take(value: unknown, extent: Extent = SHORT): Json {
    return this.#copy(value, { extent, ancestors: [], budget: extent.values });
  }

  #copy(value: unknown, walk: Walk): Json {
    walk.budget--;
    switch (typeof value) {
      case 'string':
        return this.mask.text(value, walk.extent.text);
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
    if (isSignal(value)) {
      return walk.extent.getters === 'read' ? this.#copy(value(), walk) : '[signal]';
    }
    if (typeof value === 'function') {
      return `[function ${ɵclassName(value)}]`;
    }
    if (value instanceof Date) {
      return value.toJSON() ?? '[invalid date]';
    }
    const prototype: object | null = Object.getPrototypeOf(value);
    const isPlain = prototype === Object.prototype || prototype === Array.prototype || !prototype;
    if (!isPlain && (value instanceof EventTarget || ArrayBuffer.isView(value))) {
      return `[${value.constructor.name}]`;
    }
    if (walk.ancestors.length > walk.extent.depth) {
      return TOO_DEEP;
    }
    if (Array.isArray(value) || value instanceof Set) {
      return this.#copyList(value, walk);
    }
    if (value instanceof Map) {
      return this.#copyEntries(value.keys(), value.size, (key) => value.get(key), walk);
    }
    const getters =
      isPlain || walk.extent.getters === 'skip' ? [] : this.#gettersOf(value, prototype);
    return this.#copyProperties(value, getters, walk);
  }

  #gettersOf(value: object, prototype: object): string[] {
    if (!this.#getters.has(prototype)) {
      this.#getters.set(prototype, classGetters(value));
    }
    return this.#getters.get(prototype)!;
  }

  #copyList(list: unknown[] | Set<unknown>, walk: Walk): Json {
    const copy: Json[] = [];
    for (const item of list) {
      if (copy.length === walk.extent.entries || walk.budget <= 0) {
        return [...copy, `[${(list instanceof Set ? list.size : list.length) - copy.length} more]`];
      }
      copy.push(this.#copy(item, walk));
    }
    return copy;
  }

  #copyProperties(value: object, getters: string[], walk: Walk): Json {
    const keys = getters.length ? [...Object.keys(value), ...getters] : Object.keys(value);
    const read = (key: string): unknown => {
      if (walk.extent.getters !== 'read' && (getters.includes(key) || isGetter(value, key))) {
        return '[getter]';
      }
      try {
        return (value as Record<string, unknown>)[key];
      } catch {
        return '[unreadable]';
      }
    };
    return this.#copyEntries(keys, keys.length, read, walk);
  }

  #copyEntries<K>(keys: Iterable<K>, size: number, read: (key: K) => unknown, walk: Walk): Json {
    const copy: Record<string, Json> = {};
    let count = 0;
    for (const key of keys) {
      if (count === walk.extent.entries || walk.budget <= 0) {
        copy['…'] = `[${size - count} more]`;
        break;
      }
      const name =
        typeof key === 'string' ? key : Object(key) === key ? `[key ${count}]` : String(key);
      const shown =
        name.length > 20 ? this.mask.text(name) : name === '__proto__' ? '[__proto__]' : name;
      copy[shown] = this.mask.hidesField(name, () => read(key))
        ? MASK
        : this.#copy(read(key), walk);
      count++;
    }
    return copy;
  }
}

/** Whether a snapshot leaves out a part of its value. */
export function isPartial(snapshot: Json | undefined): boolean {
  return /\[(masked|getter|signal|unreadable|\d+ more)\]|…["\]]/.test(
    JSON.stringify(snapshot ?? null),
  );
}
