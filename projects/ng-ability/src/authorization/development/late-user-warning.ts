import { effect, EnvironmentInjector, inject, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { DevelopmentWarnings } from '../../development/development-warnings';
import type { UserSession } from '../../session/user-session';

/**
 * Warns if the guest whom the app's first navigation refused turns into a user before anyone has
 * touched the page. The source then gave `null` for "not loaded yet". It runs in an injection context.
 */
export function warnIfUserWasLoading(session: UserSession, url: string): void {
  const isUntouched = (): boolean => globalThis.navigator?.userActivation?.hasBeenActive === false;
  if (inject(Router).navigated || !isUntouched()) {
    return;
  }
  const warnings = inject(DevelopmentWarnings);
  const injector = inject(EnvironmentInjector);
  const warnOnArrival = (): void => {
    if (session.user() && isUntouched()) {
      warnings.warn(
        'user was loading',
        () =>
          `A guard took the user for a guest and refused ${url}, and then the user arrived. If the ` +
          'source gives null while it is still loading, give undefined instead, or pass ' +
          '{ user, isLoading }. Guards then wait.',
      );
    }
  };
  untracked(() => effect(warnOnArrival, { injector }));
}
