import { NgAbilityError } from 'ng-ability';
import { first, from, firstValueFrom, isObservable, type Observable } from 'rxjs';

/** Says whether a permission or a role holds. It gets the name, and a copy of the store. */
export type ValidationFn = (
  name?: string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Apps' functions are typed so.
  store?: any,
) => Promise<void | string | boolean> | boolean | string[];

/** A yes, a no, or a function that gave neither. */
export type Validity = boolean | { readonly error: unknown };

/** Runs a validation function. It neither throws nor rejects. */
export function validate(run: () => unknown): Validity | Promise<Validity> {
  try {
    const result = run();
    if (isObservable(result) || typeof (result as PromiseLike<unknown>)?.then === 'function') {
      const values: Observable<unknown> = from(result as PromiseLike<unknown>);
      return firstValueFrom(values.pipe(first((it) => it !== false, false))).then(
        // A promise may say yes by resolving with nothing, and no by rejecting with nothing.
        (value) => value === undefined || (value !== false && (!!value || unclear(value))),
        (error) => !!error && { error },
      );
    }
    return Array.isArray(result)
      ? result.some(Boolean) || (result.some((it) => it !== false) && unclear(result[0]))
      : result === true || (!!result && unclear(result));
  } catch (error) {
    return { error };
  }
}

/** Neither `only` nor `except` passes on this. */
export function unclear(value: unknown): Validity {
  const error = new NgAbilityError(
    'non-boolean',
    ngDevMode &&
      `A validation function or a role's list gave ${value ? `a truthy ${typeof value}` : JSON.stringify(value)}, which is neither a yes nor a no. Give true or false, or in a list a name.`,
  );
  return { error };
}

/** How often a change of a store may outdate a validation before it counts as endless. */
export const MAX_RESTARTS = 5;

export function endlessValidation(): NgAbilityError {
  return new NgAbilityError(
    'invalid-option',
    ngDevMode &&
      'Permissions or roles changed each time that a validation function was at work, so its ' +
        'answer was never current. Load the stores outside of validation functions.',
  );
}
