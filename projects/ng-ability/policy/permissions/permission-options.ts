/** The names that a user has: a list, a set, a map of booleans, one name, or nothing. */
export type PermissionNames =
  | readonly (string | null | undefined)[]
  | ReadonlySet<string | null | undefined>
  | { readonly [name: string]: boolean | undefined }
  | string
  | null
  | undefined;

/** Options for `permissionAbility()`. */
export interface PermissionOptions<U> {
  /** Gives the names that a user has. It runs on every check, and never for a guest. */
  readonly names: (user: U) => PermissionNames;
  /** Splits names that come as one string, as `' '` does an OAuth scope. */
  readonly separator?: string | RegExp;
  /** What a name grants in turn, to any depth. */
  readonly roles?: { readonly [name: string]: readonly string[] };
  /** A name that grants every other. */
  readonly superuser?: string;
  /** Lets a user's `invoice.*` or `*` cover names. */
  readonly wildcards?: boolean;
  readonly ignoreCase?: boolean;
  /** The app's names. Development builds warn of a check of any other. */
  readonly known?: readonly string[];
}
