// Lets the inspector list a user's names. A production build has none of this.

/** One of a user's names. */
export interface ListedName {
  readonly name: string;
  /** The user's own role that grants it. Absent if the user has it directly. */
  readonly role?: string;
}

type Origins = ReadonlyMap<string, readonly [key: string | number, value: unknown]>;

const LIST_NAMES = Symbol('listNames');

/** @param originsOf - Gives each of a user's names, with the entry of their list or map that it comes from. */
export function offerNameListing<U>(
  abilityClass: object,
  originsOf: (user: U) => Origins,
  fold: (name: string) => string,
): void {
  const list = (user: U): ListedName[] =>
    [...originsOf(user)].map(([name, [key, value]]) => {
      const given = typeof value === 'string' ? value.trim() : String(key);
      return fold(given) === name ? { name: given } : { name, role: given };
    });
  Object.assign(abilityClass, { [LIST_NAMES]: list });
}

/** Gives nothing if `permissionAbility()` did not make the class. It throws if the names cannot be read. */
export function listNames(abilityClass: object, user: unknown): ListedName[] | undefined {
  return Reflect.get(abilityClass, LIST_NAMES)?.(user);
}
