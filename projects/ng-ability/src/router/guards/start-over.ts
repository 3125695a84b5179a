// Begins a navigation again when what its guards have loaded belongs to a previous user.
import { InjectionToken, type Injector, untracked } from '@angular/core';
import { type GuardResult, RedirectCommand, Router } from '@angular/router';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { userKeyIn } from '../../session/user-key';
import type { Eventual } from '../observables';
import { REDIRECT_CHAIN } from './redirect-chain';

/** By a navigation, what `noteUser()` gave to its latest guard. The guards share what they resolve. */
const EARLIER_NOTES = new InjectionToken<WeakMap<object, () => boolean>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'EARLIER_NOTES' : '',
  { factory: () => new WeakMap() },
);

/**
 * Notes who the user is, as a guard begins to load its thing. The function that it returns tells
 * whether the user has changed since then, or since an earlier guard of the navigation began.
 */
export function noteUser(injector: Injector): () => boolean {
  // A guard that is called outside of a navigation shares nothing.
  const navigation = untracked(injector.get(Router).currentNavigation) ?? {};
  const notes = injector.get(EARLIER_NOTES);
  const hasChangedEarlier = notes.get(navigation);
  const scope = injector.get(ABILITY_SCOPE);
  const key = userKeyIn(scope);
  const hasChanged = (): boolean => userKeyIn(scope) !== key || !!hasChangedEarlier?.();
  notes.set(navigation, hasChanged);
  return hasChanged;
}

/** The guard result that has the navigation under way begin again. */
export function startOver(injector: Injector): Eventual<GuardResult> {
  const navigation = untracked(injector.get(Router).currentNavigation);
  return injector.get(REDIRECT_CHAIN)(
    () => !!navigation && new RedirectCommand(navigation.initialUrl, navigation.extras),
  );
}
