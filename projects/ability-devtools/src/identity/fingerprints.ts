import { isSignal } from '@angular/core';
import { classGetters, isGetter } from '../snapshots/class-getters';
import { isObject } from '../snapshots/json';
import { hash } from './hash';

const MAX_VALUES = 5000;

/**
 * Tells things without an id apart by their whole content, unmasked and unshortened. What cannot be
 * read without running the app's code, or is too large, equals only itself.
 */
export class Fingerprints {
  readonly #serials = new WeakMap<object, string>();
  /** So that a stored serial number means nothing after a reload. */
  readonly #page = Math.random().toString(36).slice(2);
  #count = 0;

  of(thing: object): string {
    const parts: string[] = [];
    const seen = new Map<object, number>();
    const queue: unknown[] = [thing];
    try {
      for (const value of queue) {
        if (!isObject(value)) {
          parts.push(`${typeof value}:${String(value)}`);
        } else if (seen.has(value)) {
          parts.push(`seen:${seen.get(value)}`);
        } else {
          seen.set(value, seen.size);
          parts.push(this.#open(value, queue));
        }
        if (queue.length > MAX_VALUES) {
          return this.serial(thing);
        }
      }
      return String(hash(JSON.stringify(parts)));
    } catch {
      return this.serial(thing);
    }
  }

  serial(value: object): string {
    if (!this.#serials.has(value)) {
      this.#serials.set(value, `${this.#page}.${++this.#count}`);
    }
    return this.#serials.get(value)!;
  }

  /** Describes an object's shape, and queues what is in it. */
  #open(value: object, queue: unknown[]): string {
    if (value instanceof Date) {
      return `date:${value.getTime()}`;
    }
    if (typeof value === 'function') {
      return isSignal(value) ? this.serial(value) : `function:${value.name}`;
    }
    if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
      const start = queue.length;
      for (const item of value) {
        if (queue.push(item) > MAX_VALUES) {
          break;
        }
      }
      return `list:${queue.length - start}`;
    }
    const keys = Object.keys(value).sort();
    const isInstance = !!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
    const hasHiddenState = isInstance && (!keys.length || classGetters(value).length > 0);
    if (hasHiddenState || keys.some((key) => isGetter(value, key))) {
      return this.serial(value);
    }
    keys.forEach((key) => queue.push(Reflect.get(value, key)));
    return JSON.stringify(keys);
  }
}
