import { type EnvironmentProviders, inject, makeEnvironmentProviders } from '@angular/core';
import { permissionAbility } from 'ng-ability/policy';
import { declareContext } from '../development/two-contexts-warning';
import { type AbilityFeature, provideAbilities } from '../injection/provide-abilities';
import { type KeyOf, provideUserContext } from '../injection/user/user-context';
import { type ReadState, stateOf } from '../injection/user/user-state';
import { STRICT_GUARDS } from '../router/guards/guard-layers';
import { ABILITY_UNAUTHORIZED_HANDLER } from '../router/guards/unauthorized-handlers';
import { withLiveGuards } from '../router/live-guards/live-guards';
import type { AuthorizationOptions, KeyRequirement } from './authorization-options';
import { assertValidOptions } from './development/assert-valid-options';
import { RecentSignOut } from './recent-sign-out';
import { createRefusalHandler } from './refusal-handler';
import { createStrictGuards } from './strict-guards';
import { keyByDefault, readStrictly } from './strict-user';

/**
 * Sets up authorization for an app: who the user is, what they may do, and where a refused user goes.
 * Guards keep watch over open pages, and close one when access to it ends.
 *
 * ```ts
 * provideAuthorization({
 *   user: () => inject(Auth).user$,
 *   permissions: (user) => user.roles,
 *   abilities: [ArticleAbility],
 *   signIn: '/login',
 *   forbidden: '/403',
 * });
 * ```
 *
 * It is stricter than `provideAbilities()` with `withUser()`:
 * - An object without a key, such as `{ userData: null }`, is a guest.
 * - A load that fails with the `status` 401 or 403 means a guest. Any other error reaches the
 *   `ErrorHandler` and fails every check. A resource whose `reload()` fails so keeps its last user.
 * - A guard whose thing resolver gives `null` or `undefined` denies.
 * - A `canMatch` guard that times out or fails refuses the navigation.
 *
 * @param features - Such as `withLazyLinks()` or `withGuardTimeout()`.
 */
export function provideAuthorization<U>(
  options: AuthorizationOptions<U> & NoInfer<KeyRequirement<U>>,
  ...features: AbilityFeature[]
): EnvironmentProviders {
  if (ngDevMode) {
    assertValidOptions(options, features);
  }
  const {
    user,
    permissions,
    abilities = [],
    forbidden = '/',
    signIn = forbidden,
    onEvict,
  } = options;
  const key = options.key as KeyOf | undefined;
  const names = typeof permissions === 'function' ? { names: permissions } : permissions;

  const createReader = (): ReadState => {
    if (typeof signIn === 'function') {
      // It must be there before the first sign-out, to see it.
      inject(RecentSignOut);
    }
    return readStrictly(stateOf(user()), key);
  };

  return makeEnvironmentProviders([
    provideUserContext(createReader, key ?? keyByDefault),
    ngDevMode ? declareContext(user, 'provideAuthorization()') : [],
    { provide: STRICT_GUARDS, useValue: createStrictGuards(forbidden) },
    {
      provide: ABILITY_UNAUTHORIZED_HANDLER,
      useFactory: () => createRefusalHandler(forbidden, signIn),
    },
    provideAbilities(
      names ? [permissionAbility(names), ...abilities] : abilities,
      withLiveGuards({ fallbackUrl: forbidden, onEvict }),
      ...features,
    ),
  ]);
}
