import {
  APP_BOOTSTRAP_LISTENER,
  computed,
  effect,
  inject,
  Injector,
  runInInjectionContext,
} from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import type { AbilityContext } from '../../definition/ability-context';
import { declareContext } from '../../development/two-contexts-warning';
import type { AbilityFeature } from '../provide-abilities';
import { ABILITY_CONTEXT } from '../tokens';
import { stateOf, type UserSource, type UserState } from './user-state';

/**
 * Tells abilities who the user is. Checks are `pending` until the first value that is not
 * `undefined`. After it, `undefined` is a guest, as `null`, `false` and a failed load are.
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
  const createContext = (): AbilityContext<unknown> => {
    const injector = inject(Injector);
    const read = stateOf(source());
    let last: UserState = {};
    const state = computed(() => (last = read(last)));
    // So that a sign-in and a sign-out with no check between them do not look like a first load.
    effect(() => void state());
    const user = computed(() => (state().isReady && state().user) || null);
    return {
      abilityContext: user,
      abilityContextReady: computed(() => !!state().isReady),
      abilityContextRefreshing: computed(() => !!state().isLoading),
      abilityContextKey: computed(
        () => user() && runInInjectionContext(injector, () => options?.key?.(user() as U)),
      ),
    };
  };
  return {
    ɵproviders: [
      { provide: ABILITY_CONTEXT, useFactory: createContext },
      { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory: startListening },
      ngDevMode ? declareContext(source, 'withUser()') : [],
    ],
  };
}

/** A first page without checks must not miss a load. Any sooner, the app's initializers might not be done. */
function startListening(): () => unknown {
  const injector = inject(Injector);
  return () => injector.get(ABILITY_CONTEXT);
}
