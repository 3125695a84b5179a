import type { AbilityClass, PermissionOptions } from 'ng-ability/policy';
import type { UserSource } from '../injection/user/user-state';

/** The options of `provideAuthorization()`. */
export interface AuthorizationOptions<U> {
  /**
   * Gives the user, as a signal, an observable, a promise, a resource or `{ user, isLoading }`.
   * `null` is a guest. Checks are `pending` until the first value that is not `undefined`.
   * It runs once, and may use `inject()`.
   */
  readonly user: () => UserSource<U>;
  /**
   * Says who a user is, as in `(user) => [user.id, user.tenant]`. An object whose key, or whose key's
   * first member, is `null` or `undefined` is a guest. It defaults to the user's `id`, `sub` or `uid`.
   * It may use `inject()` and read signals.
   */
  readonly key?: (user: NoInfer<U>) => unknown;
  /** The names of a user's permissions or roles, or all the options of `permissionAbility()`. */
  readonly permissions?: PermissionOptions<NoInfer<U>>['names'] | PermissionOptions<NoInfer<U>>;
  /** The app's ability classes. A lazy route adds its own with `provideAbilities()`. */
  readonly abilities?: readonly AbilityClass[];
  /** Where a refused user goes. It defaults to `/`, and must be open to everyone. */
  readonly forbidden?: string;
  /**
   * Where a refused guest goes, with the refused URL as `returnUrl`. It defaults to `forbidden`.
   *
   * A function starts a sign-in provider's redirect instead. It gets the refused URL, and may use
   * `inject()`. The navigation is cancelled. It is not called when a sign-out closes a page: the guest
   * then goes to `/`, or to `forbidden` if `/` is guarded. Nor is it called when the app navigates to
   * `/` after a sign-out, before the user has clicked anything.
   */
  readonly signIn?: string | ((url: string) => unknown);
  /** Runs when access to an open page ends, and may use `inject()`. Close dialogs here. */
  readonly onEvict?: () => void;
}

/** Requires the option `key`, unless the user's type has an `id`, a `sub` or a `uid`. */
export type KeyRequirement<U> = [LacksKey<U>] extends [never]
  ? unknown
  : UnwrapTheUserOrGiveItsKey<U>;

/** The compiler's error shows this name. A sign-in library's wrapper needs no key, but unwrapping. */
interface UnwrapTheUserOrGiveItsKey<U> {
  readonly key: (user: U) => unknown;
}

/** The members of a union that have none of the three fields. A string's method `sub` is none. */
type LacksKey<U> = 0 extends 1 & U
  ? never
  : U extends object
    ? [Extract<'id' | 'sub' | 'uid', keyof U>] extends [never]
      ? U
      : never
    : U;
