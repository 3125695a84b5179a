import { inject, provideEnvironmentInitializer } from '@angular/core';
import type { AbilityFeature } from '../../injection/provide-abilities';
import { GUARD_WATCHER } from '../guards/guard-watcher';
import { watchGuards } from './watch-guards';

/**
 * Keeps checking the ability guards of the active routes, and takes the user off a page when
 * their access to it ends.
 *
 * @param options - `fallbackUrl` is where the user goes if the handler throws or cancels, or if
 * no route matches any more. It defaults to `/`, and must be open to everyone.
 */
export function withLiveGuards(options?: { readonly fallbackUrl?: string }): AbilityFeature {
  return {
    ɵproviders: [
      { provide: GUARD_WATCHER, useFactory: () => watchGuards(options?.fallbackUrl ?? '/') },
      provideEnvironmentInitializer(() => inject(GUARD_WATCHER)),
    ],
  };
}
