// Begins a navigation again when what its guards have loaded belongs to a previous user.
import { InjectionToken, type Injector, untracked } from '@angular/core';
import { type GuardResult, RedirectCommand, Router } from '@angular/router';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { UserKey, UserSession } from '../../session/user-session';
import type { Eventual } from '../observables';
import { RedirectChain } from './redirect-chain';

type LoadedFor = Map<UserSession, UserKey>;

/** For whom the guards of the latest navigation began to load. They share what they resolve. */
const LATEST_LOADS = new InjectionToken<{ navigationId?: number; loadedFor?: LoadedFor }>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'LATEST_LOADS' : '',
  { factory: () => ({}) },
);

/**
 * Notes who the user is, as a guard begins to load its thing. The function that it returns tells
 * whether the user has changed since then, or since an earlier guard of the navigation began.
 */
export function noteUser(injector: Injector): () => boolean {
  const navigationId = untracked(injector.get(Router).currentNavigation)?.id;
  // A guard that is called outside of a navigation shares nothing.
  const loads = navigationId === undefined ? {} : injector.get(LATEST_LOADS);
  if (!loads.loadedFor || loads.navigationId !== navigationId) {
    loads.navigationId = navigationId;
    loads.loadedFor = new Map();
  }
  const { loadedFor } = loads;
  const { session } = injector.get(ABILITY_SCOPE);
  if (!loadedFor.has(session)) {
    loadedFor.set(session, session.key());
  }
  return () => [...loadedFor].some(([each, key]) => each.key() !== key);
}

/** The guard result that has the navigation under way begin again. */
export function startOver(injector: Injector): Eventual<GuardResult> {
  const navigation = untracked(injector.get(Router).currentNavigation);
  return injector
    .get(RedirectChain)
    .addDenial(() => !!navigation && new RedirectCommand(navigation.initialUrl, navigation.extras));
}
