import { currentCheck, denyWithError } from '../decision/running-check';
import type { Ability } from '../definition/ability';
import { AbilityFor } from '../definition/ability-for';
import { isForNone, noteCovered } from './covered';
import { assertValidOptions } from './development/assert-valid-options';
import { offerNameListing } from './development/name-listing';
import { NameWarnings } from './development/name-warnings';
import { UserNames } from './user-names';
import type { PermissionOptions } from './permission-options';

declare const ngDevMode: unknown;

/** The name that every user has, and no guest. A rule's `signedIn` checks it. */
export const SIGNED_IN = '(signed in)';

/** A wildcard stands for whole parts of a name: `invoice.*` or `ROLE_*`, but not `inv*`. */
const PART = /(?<![\p{L}\p{N}])/gu;

/**
 * Makes the ability for plain permission names and roles. It answers `can('permission', name)`.
 *
 * ```ts
 * permissionAbility({ names: (user: Account) => user.authorities })
 * ```
 */
export function permissionAbility<U>(options: PermissionOptions<U>): new () => Ability<U> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertValidOptions(options);
  }
  const { names, separator, superuser, wildcards, ignoreCase } = options;
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  const roles = new Map<string, readonly string[]>();
  for (const [role, granted] of Object.entries(options.roles ?? {})) {
    roles.set(fold(role), (roles.get(fold(role)) ?? []).concat(granted));
  }

  /** Gives nothing if the names have been changed in place, and must be read again. */
  function hasName(userNames: UserNames, action: string): boolean | undefined {
    const name = fold(action);
    let answer = userNames.has(name);
    if (answer !== false) {
      return answer;
    }
    answer = !!superuser && userNames.has(fold(superuser));
    if (wildcards) {
      for (const { index } of name.matchAll(PART)) {
        answer = answer === false ? userNames.has(`${name.slice(0, index)}*`) : answer;
      }
    }
    if (answer) {
      noteCovered(action);
    }
    return answer;
  }

  class PermissionAbility implements Ability<U> {
    readonly #namesByUser = new WeakMap<object, UserNames>();
    readonly #warnings =
      (typeof ngDevMode === 'undefined' || !!ngDevMode) && new NameWarnings(options);

    can(user: U | null, action: string): boolean {
      const details = currentCheck()?.scope.context().userDetails?.();
      if (action === SIGNED_IN) {
        return !!user || denyWithError('Sign in first', details?.loadError);
      }
      const source = user ? names(user) : null;
      const owner = typeof user === 'object' && user ? user : this;
      const revision = details?.revision;
      let userNames = this.#namesByUser.get(owner);
      const isCurrent = userNames?.revision === revision && userNames?.isOf(source, isForNone());
      let answer = isCurrent ? hasName(userNames!, action) : undefined;
      if (answer === undefined) {
        userNames = new UserNames(source, revision, separator, fold, roles);
        this.#namesByUser.set(owner, userNames);
        answer = hasName(userNames, action);
      }
      let hint = '';
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#warnings) {
        hint = this.#warnings.checked(action, source, userNames!.origins, !!answer);
      }
      return answer || denyWithError(`Needs ${action}${hint}`, details?.loadError);
    }
  }
  AbilityFor('permission')(PermissionAbility);
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    offerNameListing(
      PermissionAbility,
      (user: U) => new UserNames(names(user), undefined, separator, fold, roles).origins,
      fold,
    );
  }
  return PermissionAbility;
}
