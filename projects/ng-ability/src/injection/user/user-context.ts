// Makes an ability context from a user source. `withUser()` and `provideAuthorization()` share it.
import {
  APP_BOOTSTRAP_LISTENER,
  computed,
  inject,
  Injector,
  type Provider,
  runInInjectionContext,
} from '@angular/core';
import type { ɵUserDetails as UserDetails } from 'ng-ability/policy';
import type { AbilityContext } from '../../definition/ability-context';
import { warnIfUserStaysPending } from '../../development/user-warnings';
import { sureEffect } from '../../signals/sure-effect';
import { ABILITY_SCOPE } from '../ability-scope';
import { ABILITY_CONTEXT } from '../tokens';
import { guardTimeoutIn } from '../when-decided';
import type { ReadState, UserState } from './user-state';

/** Says who a user is. It may use `inject()`. */
export type KeyOf = (user: unknown) => unknown;

/** All that a check depends on. While a refresh leaves it the same, no check runs again. */
interface Outcome extends UserDetails {
  readonly user: unknown;
  readonly failsChecks?: boolean;
}

/** @param createReader - Runs once, in an injection context. */
export function provideUserContext(createReader: () => ReadState, key?: KeyOf): Provider[] {
  return [
    { provide: ABILITY_CONTEXT, useFactory: () => createContext(createReader(), key) },
    { provide: APP_BOOTSTRAP_LISTENER, multi: true, useFactory: startListening },
  ];
}

function createContext(
  read: ReadState,
  key: KeyOf | undefined,
): AbilityContext<unknown> & { userDetails(): UserDetails } {
  const injector = inject(Injector);
  let last: UserState = {};
  const state = computed(() => (last = read(last)));
  // So that a sign-in and a sign-out with no check between them do not look like a first load.
  sureEffect(() => void state());

  const outcome = computed(() => outcomeOf(state()), { equal: isSameOutcome });
  const user = computed(
    () => {
      if (outcome().failsChecks) {
        throw outcome().loadError;
      }
      return outcome().user;
    },
    // The same object may have been changed in place.
    { equal: (one, other) => one === null && other === null },
  );
  const isReady = computed(() => !!state().isReady);
  if (ngDevMode) {
    warnIfUserStaysPending(isReady, guardTimeoutIn(injector));
  }
  return {
    abilityContext: user,
    abilityContextReady: isReady,
    abilityContextRefreshing: computed(() => !!state().isLoading),
    abilityContextKey: computed(
      () => user() && runInInjectionContext(injector, () => key?.(user())),
    ),
    userDetails: outcome,
  };
}

function outcomeOf(state: UserState): Outcome {
  const { user, revision, error, failsChecks }: UserState = state.isReady ? state : {};
  return user ? { user, revision } : { user: null, loadError: error, failsChecks };
}

function isSameOutcome(one: Outcome, other: Outcome): boolean {
  return (
    one.user === other.user && one.revision === other.revision && one.loadError === other.loadError
  );
}

/** A first page without checks must not miss a load. Any sooner, the app's initializers might not be done. */
function startListening(): () => unknown {
  const scope = inject(ABILITY_SCOPE);
  return () => scope.appContext();
}
