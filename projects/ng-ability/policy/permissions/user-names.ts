import { NgAbilityError } from '../definition/ng-ability-error';
import { invalidNamesMessage } from './development/messages';
import type { PermissionOptions } from './permission-options';

declare const ngDevMode: unknown;

/** A place in a list or a map, and what stood there. */
type Entry = readonly [key: string | number, value: unknown];

/** A user's names, with all that their roles grant, arranged for look-up. */
export class UserNames {
  /** By name, the entry that it comes from. */
  readonly origins = new Map<string, Entry>();
  readonly #size: number | undefined;
  /** An array's members as they were, since the app may change it in place. */
  readonly #members: readonly unknown[] | false;

  /**
   * @param source - What the app's `names` gave.
   * @param revision - Changes when the app announces its user again, perhaps changed in place.
   * @param fold - Gives a name the spelling under which it is looked up.
   * @param roles - By that spelling.
   */
  constructor(
    private readonly source: unknown,
    private readonly revision: unknown,
    separator: PermissionOptions<never>['separator'],
    fold: (name: string) => string,
    roles: ReadonlyMap<string, readonly string[]>,
  ) {
    const add = (name: string, origin: Entry): void => {
      if (!this.origins.has((name = fold(name)))) {
        this.origins.set(name, origin);
        roles.get(name)?.forEach((granted) => add(granted, origin));
      }
    };
    const list =
      typeof source === 'string'
        ? (separator ? source.split(separator) : [source]).map((name) => name.trim())
        : (source ?? []);
    const isList = Array.isArray(list) || list instanceof Set;
    if (!isList && !isPlainObject(list)) {
      throw invalidNames(list);
    }
    for (const entry of isList ? [...list].entries() : Object.entries(list)) {
      const [key, value] = entry;
      if (isList ? typeof value !== 'string' : typeof (value ?? false) !== 'boolean') {
        throw invalidNames(list, entry);
      }
      if (value) {
        add((isList ? value : key) as string, entry);
      }
    }
    this.#size = sizeOf(source);
    this.#members = Array.isArray(source) && [...source];
  }

  /** Whether these are still the names in `source`. A list that is made anew for each check may be. */
  isOf(source: unknown, revision: unknown): boolean {
    const own = this.#members;
    return (
      revision === this.revision &&
      sizeOf(source) === this.#size &&
      (source === this.source ||
        (Array.isArray(source) && !!own && source.every((it, at) => it === own[at])))
    );
  }

  /** Gives nothing if the user had the name, and its entry has since been changed in place. */
  has(name: string): boolean | undefined {
    const origin = this.origins.get(name);
    const { source } = this;
    return (
      !!origin &&
      (typeof source === 'string' ||
        (source instanceof Set
          ? source.has(origin[1])
          : (source as Record<string, unknown>)[origin[0]] === origin[1]) ||
        undefined)
    );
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

function sizeOf(source: unknown): number | undefined {
  return Array.isArray(source) ? source.length : source instanceof Set ? source.size : undefined;
}

function invalidNames(names: unknown, entry?: Entry): NgAbilityError {
  return new NgAbilityError(
    'invalid-option',
    (typeof ngDevMode === 'undefined' || !!ngDevMode) && invalidNamesMessage(names, entry),
  );
}
