import {
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  runInInjectionContext,
} from '@angular/core';
import { ROUTES, type Routes } from '@angular/router';
import type { AbilityFeature } from '../../injection/provide-abilities';
import { type GuardLayer, LIVE_GUARDS } from '../guards/guard-layers';
import { Evictor } from './evictor';
import { GuardLedger } from './guard-ledger';
import { KeptPages } from './kept-pages';
import { NavigationBarrier } from './navigation-barrier';
import { urgentWait } from './urgent-wait';
import { WatchedGuard } from './watched-guard';

/**
 * Keeps checking the ability guards of the active routes, and takes the user off a page when
 * their access to it ends.
 *
 * ```ts
 * provideAbilities([ArticleAbility], withUser(() => inject(Auth).user$), withLiveGuards());
 * ```
 *
 * Corner cases:
 * - If the handler returns `true`, the page stays until the user, the outcome or the reason
 *   changes. If it returns the page's own URL, the guard checks again, and `fallbackUrl` follows
 *   a denial.
 * - If `fallbackUrl` is denied too, as under a guarded `''` shell, its guards all run afresh, so
 *   that a login guard or a handler can send the user on. If nothing opens, no route is shown, and
 *   the `ErrorHandler` gets an `invalid-option` error.
 * - A denied named outlet closes. A URL that is matched afresh keeps its history state, address and
 *   scroll position.
 * - When a signed-in user becomes another or a guest, every guarded page closes or opens afresh. One
 *   that fails to open afresh leads to `fallbackUrl`. After a sign-out, a guard first checks the
 *   record that it already has. If a guest may not see that, the page closes without fetching it again.
 * - A navigation that is under way finishes first. It waits for a pending guard above its page, and
 *   is refused before a page that is now denied is constructed. A refresh that begins after the
 *   guards is judged on arrival.
 * - A user who is blocked by `canDeactivate` cannot go deeper into the denied area or change its
 *   parameters, and other denied outlets still close. The eviction is tried again after the next
 *   navigation to another URL, or when the denial changes.
 * - A page that a reuse strategy has kept comes back only to the user whom its guards let
 *   in, and only while they allow. Otherwise, as during a refresh, it is destroyed and a new one is made.
 * - The page stays while an asynchronous handler is at work, so make sure that yours settles.
 * - If a guard of yours wraps an ability guard and lets the user in despite its denial, that denial
 *   is left alone until the ability has allowed once.
 * - With `withExperimentalAutoCleanupInjectors()`, a route that `canMatch` refused loses its own
 *   `provideAbilities()` scope. It is then matched afresh when the user changes, and for nothing
 *   else.
 *
 * @param options - `fallbackUrl` is where the user goes if the handler throws or cancels, or if
 * no route matches any more. It defaults to `/`, and must be open to everyone. `onEvict` runs when
 * access to a page ends, before the handler, and may use `inject()`: close dialogs there.
 */
export function withLiveGuards(options?: {
  readonly fallbackUrl?: string;
  readonly onEvict?: () => void;
}): AbilityFeature {
  const createLayer = (): GuardLayer => {
    // One of each serves the whole app, however many scopes ask for the feature.
    const ledger = inject(GuardLedger);
    const evictor = inject(Evictor);
    inject(NavigationBarrier);
    inject(KeptPages);
    const injector = inject(EnvironmentInjector);
    const settings = {
      fallbackUrl: options?.fallbackUrl ?? '/',
      onEvict: () => runInInjectionContext(injector, () => options?.onEvict?.()),
    };
    return (steps) => {
      const guard = ledger.add(
        steps.call,
        () => new WatchedGuard(steps.call, steps.check, settings),
      );
      return guard
        ? {
            ...steps,
            wait: urgentWait(steps.wait, evictor),
            conclude: guard.around(steps.conclude),
          }
        : steps;
    };
  };

  // The Router reads ROUTES as it is built, and cannot be injected until that is done. To build it
  // any sooner would run the app's own factories before its initializers.
  const startWithRouter = (): Routes => {
    const injector = inject(EnvironmentInjector);
    void Promise.resolve().then(() => injector.destroyed || injector.get(LIVE_GUARDS));
    return [];
  };

  return {
    ɵproviders: [
      { provide: LIVE_GUARDS, useFactory: createLayer },
      { provide: ROUTES, multi: true, useFactory: startWithRouter },
      // In a route's injector, the Router is at work already.
      provideEnvironmentInitializer(
        () => inject(ROUTES, { skipSelf: true, optional: true }) && inject(LIVE_GUARDS),
      ),
    ],
  };
}
