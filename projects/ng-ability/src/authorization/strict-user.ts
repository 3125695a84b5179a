// How provideAuthorization() reads a user source: a user has a key, and an outage is no sign-out.
import { inject, Injector, runInInjectionContext } from '@angular/core';
import { NgAbilityError, ɵfailed as failed } from 'ng-ability/policy';
import { DevelopmentWarnings } from '../development/development-warnings';
import { ABILITY_SCOPE } from '../injection/ability-scope';
import type { KeyOf } from '../injection/user/user-context';
import type { ReadState, UserState } from '../injection/user/user-state';
import { namesNobody, readableTextOf } from '../session/key-quality';
import { defaultKeyOf } from '../session/user-key';
import { unreadableKeyMessage, warnIfNoKeyField } from './development/key-messages';

/** An object's `id`, `sub` or `uid`. A user who is a string or a number is their own key. */
export function keyByDefault(user: unknown): unknown {
  return Object(user) === user ? defaultKeyOf(user) : user;
}

/** Wraps the reader of a user source. It runs in an injection context. */
export function readStrictly(read: ReadState, key: KeyOf | undefined): ReadState {
  const injector = inject(Injector);
  const { failures } = inject(ABILITY_SCOPE);

  const isSomeone = (user: unknown): boolean => {
    const given = runInInjectionContext(injector, () => (key ?? keyByDefault)(user));
    if (namesNobody(given)) {
      if (ngDevMode && !key) {
        warnIfNoKeyField(user as object, injector.get(DevelopmentWarnings));
      }
      return false;
    }
    if (!readableTextOf(given)) {
      // All such users would count as one, and each would be left the pages of the one before.
      throw new NgAbilityError('invalid-option', ngDevMode && unreadableKeyMessage());
    }
    return true;
  };

  const requireKey = (state: UserState): UserState => {
    try {
      return state.isReady && state.user && !isSomeone(state.user)
        ? { ...state, user: null }
        : state;
    } catch (error) {
      return { ...state, user: null, error };
    }
  };

  return (last) => {
    const state = requireKey(read(last));
    if (!state.error) {
      return state;
    }
    failures.report(failed(state.error), state.error, injector);
    const keptUser = state.isFailedReload ? last.user : null;
    return { ...state, user: keptUser, failsChecks: !keptUser };
  };
}
