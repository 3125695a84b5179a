// Reads what an app's `names` gives into a form in which each name is one look-up.
import { NgAbilityError } from '../definition/ng-ability-error';
import { invalidNamesMessage } from './development/messages';
import type { PermissionOptions } from './permission-options';

declare const ngDevMode: unknown;

/** A place in a list or a map, and what stood there. */
type Entry = readonly [key: string | number, value: unknown];

/** A user's names, with all that their roles grant. */
export class UserNames {
  /** By name, the entry that it comes from. */
  readonly origins = new Map<string, Entry>();
  /** What the app's `names` gave. */
  readonly #source: unknown;
  /** Its members as they were, if it is a list. The app may change it in place. */
  readonly #members: readonly unknown[] | false;

  /**
   * @param revision - Changes when the app announces its user again, perhaps changed in place.
   * @param fold - Gives a name the spelling under which it is looked up.
   * @param roles - By that spelling.
   */
  constructor(
    source: unknown,
    readonly revision: unknown,
    separator: PermissionOptions<never>['separator'],
    fold: (name: string) => string,
    roles: ReadonlyMap<string, readonly string[]>,
  ) {
    const add = (given: string, origin: Entry): void => {
      const name = fold(given);
      if (!this.origins.has(name)) {
        this.origins.set(name, origin);
        roles.get(name)?.forEach((granted) => add(granted, origin));
      }
    };
    const list =
      typeof source === 'string'
        ? separator
          ? source.split(separator)
          : [source]
        : (source ?? []);
    const members = (Array.isArray(list) || list instanceof Set) && [...list];
    if (!members && !isPlainObject(list)) {
      throw invalidNames(list);
    }
    for (const entry of members ? members.entries() : Object.entries(list)) {
      const [key, value] = entry;
      if ((value ?? null) !== null && typeof value !== (members ? 'string' : 'boolean')) {
        throw invalidNames(list, entry);
      }
      if (value) {
        add(members ? value.trim() : key, entry);
      }
    }
    this.#source = source;
    this.#members = members;
  }

  /**
   * Whether these are still the names in `source`. A list that is made anew for each check may be.
   *
   * @param isThorough - Without it, a name that has been added in place may be missed.
   */
  isOf(source: unknown, isThorough: boolean): boolean {
    const members = this.#members;
    const isSame = source === this.#source;
    if (!Array.isArray(source)) {
      const isResized = source instanceof Set && source.size !== (members as unknown[]).length;
      return isSame && !isResized && (!isThorough || typeof source === 'string');
    }
    return (
      Array.isArray(this.#source) &&
      source.length === (members as unknown[]).length &&
      ((isSame && !isThorough) || source.every((it, at) => it === (members as unknown[])[at]))
    );
  }

  /** Gives nothing if the user had the name, and its entry has since been changed in place. */
  has(name: string): boolean | undefined {
    const origin = this.origins.get(name);
    if (!origin) {
      return false;
    }
    const [key, value] = origin;
    const source = this.#source;
    const isStillThere =
      typeof source === 'string' ||
      (source instanceof Set
        ? source.has(value)
        : (source as Record<string, unknown>)[key] === value);
    return isStillThere || undefined;
  }
}

/** Also true for one from another realm, and for one without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    !!value &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  );
}

function invalidNames(names: unknown, entry?: Entry): NgAbilityError {
  return new NgAbilityError(
    'invalid-option',
    (typeof ngDevMode === 'undefined' || !!ngDevMode) && invalidNamesMessage(names, entry),
  );
}
