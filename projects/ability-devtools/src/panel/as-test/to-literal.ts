import { isSignal, signal } from '@angular/core';
import { ɵclassName } from 'ng-ability/policy';
import { classGetters } from '../../snapshots/class-getters';
import { isObject } from '../../snapshots/json';
import { MASK, type Mask } from '../../snapshots/mask';

const MAX_VALUES = 2000;

/** A value as source code. */
export interface Literal {
  readonly code: string;
  /** What that code evaluates to, which may be less than the original. */
  readonly value: unknown;
  /** The names that the code uses: the app's classes, and Angular's `signal`. */
  readonly needs: readonly string[];
}

/**
 * Writes app data as code, masked. Functions and cycles are left out.
 *
 * @param keepsClasses - Otherwise an instance becomes a plain object, with its getters as fields.
 */
export function toLiteral(root: unknown, mask: Mask, keepsClasses: boolean): Literal {
  const needs = new Set<string>();
  let budget = MAX_VALUES;

  const write = (value: unknown, ancestors: unknown[]): [string, unknown] => {
    if (!isObject(value)) {
      return primitive(typeof value === 'string' ? mask.text(value, 2000) : value);
    }
    if (ancestors.includes(value) || budget-- <= 0 || value instanceof EventTarget) {
      return primitive(undefined);
    }
    const inner = (item: unknown): [string, unknown] => write(item, [...ancestors, value]);
    const entry = (key: unknown, item: () => unknown): [string, unknown] =>
      typeof key === 'string' && mask.hidesField(key, () => orUndefined(item))
        ? primitive(MASK)
        : inner(orUndefined(item));
    if (isSignal(value)) {
      const [code, copy] = inner(orUndefined(value));
      needs.add('signal');
      return [`signal(${code})`, signal(copy)];
    }
    if (typeof value === 'function') {
      return primitive(undefined);
    }
    if (value instanceof Date) {
      return [`new Date(${JSON.stringify(value.toJSON() ?? '')})`, new Date(value)];
    }
    if (value instanceof Map) {
      const pairs = [...value]
        .slice(0, MAX_VALUES)
        .map(([key, item]) => [inner(key), entry(key, () => item)]);
      const code = pairs.map(([[key], [item]]) => `[${key}, ${item}]`).join(', ');
      return [
        `new Map<unknown, unknown>([${code}])`,
        new Map(pairs.map(([key, item]) => [key[1], item[1]])),
      ];
    }
    if (Array.isArray(value) || value instanceof Set) {
      const items = [...value].slice(0, MAX_VALUES).map(inner);
      const [code, copy] = [`[${items.map(([it]) => it).join(', ')}]`, items.map(([, it]) => it)];
      return value instanceof Set ? [`new Set(${code})`, new Set(copy)] : [code, copy];
    }

    const prototype: object | null = Object.getPrototypeOf(value);
    const isInstance = keepsClasses && !!prototype && !!Object.getPrototypeOf(prototype);
    const fields = [...Object.keys(value), ...(isInstance ? [] : classGetters(value))]
      .filter((key) => key !== '__proto__' && mask.text(key) === key)
      .map((key) => [key, entry(key, () => Reflect.get(value, key))] as const);
    const code = `{ ${fields.map(([key, [it]]) => `${isIdentifier(key) ? key : quote(key)}: ${it}`).join(', ')} }`;
    const copy = Object.fromEntries(fields.map(([key, [, it]]) => [key, it]));
    if (!isInstance) {
      return [code, copy];
    }
    const type = identifierOf(prototype.constructor);
    needs.add(type);
    return [
      `Object.setPrototypeOf(${code}, ${type}.prototype)`,
      Object.setPrototypeOf(copy, prototype),
    ];
  };

  const [code, value] = write(root, []);
  return { code, value, needs: [...needs] };
}

export function identifierOf(type: { name: string }): string {
  const name = ɵclassName(type);
  return isIdentifier(name) ? name : 'UnnamedClass';
}

export function quote(text: string): string {
  return `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (it) => (it === "'" ? "\\'" : it === '\\"' ? '"' : it))}'`;
}

function primitive(value: unknown): [string, unknown] {
  if (typeof value === 'symbol') {
    return primitive(undefined);
  }
  return [
    typeof value === 'string'
      ? quote(value)
      : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`,
    value,
  ];
}

function isIdentifier(name: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(name);
}

function orUndefined(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return undefined;
  }
}
