import { inject, provideEnvironmentInitializer } from '@angular/core';
import type { AbilityFeature } from '../../injection/provide-abilities';
import { GUARD_WATCHER, type GuardWatcher } from '../guards/guard-watcher';
import { Evictor } from './evictor';
import { NavigationBarrier } from './navigation-barrier';
import { Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/**
 * Keeps checking the ability guards of the active routes, and takes the user off a page when
 * their access to it ends.
 *
 * @param options - `fallbackUrl` is where the user goes if the handler throws or cancels, or if
 * no route matches any more. It defaults to `/`, and must be open to everyone.
 */
export function withLiveGuards(options?: { readonly fallbackUrl?: string }): AbilityFeature {
  const createWatcher = (): GuardWatcher => {
    // One of each serves the whole app, however many scopes ask for the feature.
    const ledger = inject(WatchLedger);
    inject(Evictor);
    inject(NavigationBarrier);
    return (call, ask) => ledger.add(call, () => new Watch(call, ask, options?.fallbackUrl ?? '/'));
  };
  return {
    ɵproviders: [
      { provide: GUARD_WATCHER, useFactory: createWatcher },
      provideEnvironmentInitializer(() => inject(GUARD_WATCHER)),
    ],
  };
}
