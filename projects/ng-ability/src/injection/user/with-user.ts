import { NgAbilityError } from 'ng-ability/policy';
import { declareContext } from '../../development/two-contexts-warning';
import { warnOfDoubtfulUsers } from '../../development/user-warnings';
import type { AbilityFeature } from '../provide-abilities';
import { type KeyOf, provideUserContext } from './user-context';
import { type ReadState, stateOf, type UserSource } from './user-state';

/**
 * Tells abilities who the user is. Checks are `pending` until the first value that is not
 * `undefined`. After it, `undefined` is a guest, as `null`, `false` and a failed load are. Any object
 * is a signed-in user. `provideAuthorization()` is stricter, and the better start for an app.
 *
 * ```ts
 * provideAbilities([ArticleAbility], withUser(() => inject(Auth).user$));
 * ```
 *
 * @param source - Runs once, at the first check or when the app has started, and may use `inject()`.
 * @param options - `key` says who a user is, tenant included, and may use `inject()` and read
 * signals. It defaults to the user's `id`, `sub` or `uid`.
 */
export function withUser<U>(
  source: () => UserSource<U>,
  options?: { readonly key?: (user: NoInfer<U>) => unknown },
): AbilityFeature {
  if (
    ngDevMode &&
    (typeof source !== 'function' || typeof (options?.key ?? source) !== 'function')
  ) {
    throw new NgAbilityError(
      'invalid-option',
      'withUser() takes a function, as in withUser(() => inject(Auth).user$, { key: (user) => user.login }).',
    );
  }
  const key = options?.key as KeyOf | undefined;
  const createReader = (): ReadState => {
    const read = stateOf(source());
    return ngDevMode ? warnOfDoubtfulUsers(read, key) : read;
  };
  return {
    ɵproviders: [
      provideUserContext(createReader, key),
      ngDevMode ? declareContext(source, 'withUser()') : [],
    ],
  };
}
