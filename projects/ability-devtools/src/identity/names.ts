import { isSignal } from '@angular/core';
import { ɵdescribeSubject } from 'ng-ability/policy';
import { isObject } from '../snapshots/json';
import { MASK, type Mask } from '../snapshots/mask';
import { Fingerprints } from './fingerprints';
import { hash } from './hash';
import { Tables } from './tables';

/** Which argument of a check a value is, and what to call it. */
export interface Name {
  readonly label: string;
  /** The key, class or `__typename`. Empty for a plain object, and for other primitives. */
  readonly type: string;
  /** Which one of its type it is. Empty for a class, and `=` for a key. */
  readonly member: string;
  /** For a plain record with an id: which fields it has. Two tables may use the same ids. */
  readonly table?: number;
  /** What this name was made from: a primitive, or a thing's id. */
  readonly basis: unknown;
  /** The text that a thing without an id is called by. */
  readonly title?: string;
}

interface TypeName {
  readonly shown: string;
  readonly type: string;
}

const NAME_FIELDS = [
  'name',
  'title',
  'label',
  'displayName',
  'text',
  'caption',
  'slug',
  'key',
  'route',
  'routerLink',
  'path',
  'url',
  'link',
  'href',
];

/** Names the arguments of checks. A refetched or fuller copy of a thing gets the same `member`. */
export class Names {
  readonly #names = new WeakMap<object, Name>();
  readonly #classes = new WeakMap<object, string>();
  readonly #types = new WeakMap<object, TypeName>();
  readonly #namesakes = new Map<string, number>();
  readonly #fingerprints = new Fingerprints();
  readonly #tables = new Tables();

  constructor(
    private readonly mask: Mask,
    private readonly identify: ((thing: object) => unknown) | undefined,
  ) {}

  /** Gives the same object back for as long as it fits. It may run an id's getter. */
  of(value: unknown, before?: Name): Name {
    if (!isObject(value)) {
      return before && before.basis === value && before.member[0] === '='
        ? before
        : this.#namePrimitive(value);
    }
    const id = this.idOf(value);
    if (id !== undefined) {
      // Not kept in the WeakMap, whose entries slow the garbage collector down on a long list.
      const fresh = this.#nameObject(value, id);
      return before?.basis === id &&
        before.type === fresh.type &&
        before.member === fresh.member &&
        before.table === fresh.table
        ? before
        : fresh;
    }
    let name = this.#names.get(value);
    if (!name) {
      name = this.#nameObject(value, id);
      this.#names.set(value, name);
    } else if (name.member[0] === '~' && name.title !== this.#titleOf(value)) {
      // Renamed in place, and still the same thing.
      name = { ...this.#nameObject(value, id), member: name.member };
      this.#names.set(value, name);
    }
    return name;
  }

  /** A class's name, numbered if another class has it too. */
  classKey(type: object): string {
    if (!this.#classes.has(type)) {
      const name = ɵdescribeSubject(type);
      const namesakes = this.#namesakes.get(name) ?? 0;
      this.#namesakes.set(name, namesakes + 1);
      this.#classes.set(type, namesakes ? `${name}/${namesakes}` : name);
    }
    return this.#classes.get(type)!;
  }

  /**
   * Two things without an id may have started out equal, as blank drafts do.
   *
   * @returns Whether they differ by now. The first then goes by a name of its own.
   */
  separate(thing: unknown, other: unknown): boolean {
    const name = isObject(thing) && this.#names.get(thing);
    if (!name || !isObject(other) || other === thing) {
      return false;
    }
    const differs = this.#fingerprints.of(thing) !== this.#fingerprints.of(other);
    if (differs) {
      const member = `~${this.#fingerprints.serial(thing)}`;
      this.#names.set(thing, { ...this.#nameObject(thing, undefined), member });
    }
    return differs;
  }

  idOf(thing: unknown): string | number | undefined {
    if (typeof thing !== 'object' || thing === null) {
      return undefined;
    }
    const fields = thing as { id?: unknown; _id?: unknown; uuid?: unknown };
    try {
      return (
        asId(this.identify?.(thing)) ?? asId(fields.id) ?? asId(fields._id) ?? asId(fields.uuid)
      );
    } catch {
      return undefined;
    }
  }

  #namePrimitive(value: unknown): Name {
    const text = this.mask.text(String(value), 80);
    const key = this.#short(String(value));
    return typeof value === 'string'
      ? { label: `'${text}'`, type: key, member: '=', basis: value }
      : { label: text, type: '', member: `=${key}`, basis: value };
  }

  #nameObject(value: object, id: string | number | undefined): Name {
    if (typeof value === 'function') {
      return { label: ɵdescribeSubject(value), type: this.classKey(value), member: '', basis: id };
    }
    const { shown, type } = this.#typeOf(value);
    if (id !== undefined) {
      const text = this.mask.hidesKey('id') ? MASK : this.mask.text(String(id), 80);
      const table = type || this.#isIdentified(value) ? undefined : this.#tables.of(value);
      return {
        label: `${shown} #${text}`,
        type,
        member: `#${this.#short(String(id))}`,
        table,
        basis: id,
      };
    }
    const title = this.#titleOf(value);
    const text = title && this.mask.text(title, 60);
    return {
      title,
      label: text ? `${type ? `${shown} ` : ''}“${text}”` : `${shown} {…}`,
      type,
      member: `~${this.#fingerprints.of(value)}`,
      basis: id,
    };
  }

  /** Whether the app has said which thing it is. It is asked only after `idOf()` has found an id. */
  #isIdentified(thing: object): boolean {
    return asId(this.identify?.(thing)) !== undefined;
  }

  #typeOf(thing: object): TypeName {
    const prototype: object | null = Object.hasOwn(thing, '__typename')
      ? null
      : Object.getPrototypeOf(thing);
    let name = prototype && this.#types.get(prototype);
    if (!name) {
      const shown = this.mask.text(ɵdescribeSubject(thing), 40);
      const own: unknown = Object.getPrototypeOf(thing)?.constructor;
      const isClass = typeof own === 'function' && ɵdescribeSubject(own) === shown;
      name = {
        shown,
        type: shown === 'Object' || shown === 'Array' ? '' : isClass ? this.classKey(own) : shown,
      };
      if (prototype) {
        this.#types.set(prototype, name);
      }
    }
    return name;
  }

  #titleOf(thing: object): string | undefined {
    for (const key of NAME_FIELDS) {
      const value: unknown = Object.getOwnPropertyDescriptor(thing, key)?.value;
      if (typeof value === 'string' && value && !this.mask.hidesKey(key)) {
        return value;
      }
    }
    return undefined;
  }

  /** Keys are stored, so one that is long or may hold a secret goes by its hash. */
  #short(text: string): string {
    return /^[\w.-]{0,40}$/.test(text) ? text : `(${hash(text)})`;
  }
}

function asId(value: unknown): string | number | undefined {
  if (isSignal(value)) {
    return asId(value());
  }
  if (typeof value === 'number' || typeof value === 'string') {
    return value === '' || Number.isNaN(value) ? undefined : value;
  }
  // Such as a database's ObjectId.
  const text =
    typeof value === 'bigint' || (value && typeof value === 'object') ? String(value) : '';
  return text && !text.includes('[object ') ? text : undefined;
}
