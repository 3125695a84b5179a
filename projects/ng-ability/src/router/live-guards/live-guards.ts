import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { ROUTES, type Routes } from '@angular/router';
import type { AbilityFeature } from '../../injection/provide-abilities';
import { GUARD_WATCHER, type GuardWatcher } from '../guards/guard-watcher';
import { Evictor } from './evictor';
import { KeptPages } from './kept-pages';
import { NavigationBarrier } from './navigation-barrier';
import { Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/**
 * Keeps checking the ability guards of the active routes, and takes the user off a page when
 * their access to it ends.
 *
 * @param options - `fallbackUrl` is where the user goes if the handler throws or cancels, or if
 * no route matches any more. It defaults to `/`, and must be open to everyone. `onEvict` runs when
 * access to a page ends, before the handler, and may use `inject()`: close dialogs there.
 */
export function withLiveGuards(options?: {
  readonly fallbackUrl?: string;
  readonly onEvict?: () => void;
}): AbilityFeature {
  const createWatcher = (): GuardWatcher => {
    // One of each serves the whole app, however many scopes ask for the feature.
    const ledger = inject(WatchLedger);
    inject(Evictor);
    inject(NavigationBarrier);
    inject(KeptPages);
    const injector = inject(EnvironmentInjector);
    const settings = {
      fallbackUrl: options?.fallbackUrl ?? '/',
      onEvict: () => runInInjectionContext(injector, () => options?.onEvict?.()),
    };
    return (call, ask, answer) =>
      ledger.add(call, () => new Watch(call, ask, settings))?.around(answer);
  };

  // The Router reads ROUTES as it is built, and cannot be injected until that is done. To build it
  // any sooner would run the app's own factories before its initializers.
  const startWithRouter = (): Routes => {
    const injector = inject(EnvironmentInjector);
    void Promise.resolve().then(() => injector.destroyed || injector.get(GUARD_WATCHER));
    return [];
  };

  return {
    ɵproviders: [
      { provide: GUARD_WATCHER, useFactory: createWatcher },
      { provide: ROUTES, multi: true, useFactory: startWithRouter },
      // In a route's injector, the Router is at work already.
      provideEnvironmentInitializer(
        () => inject(ROUTES, { skipSelf: true, optional: true }) && inject(GUARD_WATCHER),
      ),
    ],
  };
}
