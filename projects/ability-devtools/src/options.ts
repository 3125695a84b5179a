import { NgAbilityError } from 'ng-ability';

/** Options for `provideAbilityDevtools()`. */
export interface AbilityDevtoolsOptions {
  /** Users to view the app as, and the columns of the matrix, by name. `null` is a guest. */
  readonly personas?: Readonly<Record<string, unknown>>;
  /** How many rows the log keeps, after merging repeats. Defaults to 5,000. */
  readonly maxRows?: number;
  /**
   * Values are masked under keys that contain one of these, ignoring case, `_` and `-`. It replaces
   * the default, a list of words such as token, password and secret.
   */
  readonly maskedKeys?: readonly string[];
  /**
   * Gives a thing's id, where that is not its `id`, `_id` or `uuid`. Checks on one id share a row
   * and a force. Return nothing for a thing that needs no help.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It takes the app's own types.
  readonly identify?: (thing: any) => string | number | null | undefined;
  /** Toggles the panel. Defaults to `'Alt+Shift+A'`; `null` turns it off. */
  readonly shortcut?: string | null;
  /** Whether to show the corner button. Defaults to `true`. */
  readonly button?: boolean;
}

export type ResolvedOptions = AbilityDevtoolsOptions &
  Required<Omit<AbilityDevtoolsOptions, 'maskedKeys' | 'identify'>>;

export function resolveOptions({
  personas = {},
  maxRows = 5000,
  maskedKeys,
  identify,
  shortcut = 'Alt+Shift+A',
  button = true,
}: AbilityDevtoolsOptions = {}): ResolvedOptions {
  check(
    typeof personas === 'object' && !!personas && !Array.isArray(personas),
    'personas must be an object of users by name, such as { Guest: null }',
  );
  check(Number.isInteger(maxRows) && maxRows > 0, 'maxRows must be a whole number above 0');
  check(
    maskedKeys === undefined ||
      (Array.isArray(maskedKeys) && maskedKeys.every((key) => typeof key === 'string' && key)),
    'maskedKeys must be an array of non-empty strings',
  );
  check(
    shortcut === null ||
      /^((alt|ctrl|meta|shift)\+)*(?!(alt|ctrl|meta|shift)$)[^+\s]+$/i.test(shortcut),
    "shortcut must be null, or modifiers (Alt, Ctrl, Meta, Shift) and a key, such as 'Ctrl+Shift+K'",
  );
  check(
    identify === undefined || typeof identify === 'function',
    'identify must be a function, such as (thing) => thing.code',
  );
  return { personas, maxRows, maskedKeys, identify, shortcut, button };
}

function check(isValid: boolean, rule: string): void {
  if (!isValid) {
    throw new NgAbilityError('invalid-option', `In provideAbilityDevtools(), ${rule}.`);
  }
}
