// The unauthorized handler of provideAuthorization().
import { ErrorHandler, inject, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { ɵcallAndReport as callAndReport } from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../injection/ability-scope';
import {
  type AbilityUnauthorizedHandler,
  redirectAbilityUnauthorizedHandler,
} from '../router/guards/unauthorized-handlers';
import { Evictor } from '../router/live-guards/evictor';
import { sessionOf } from '../session/user-session';
import { warnIfUserWasLoading } from './development/late-user-warning';
import { RecentSignOut } from './recent-sign-out';

/** Sends a guest to sign in, and everyone else to `forbidden`, also a user who did not load. */
export function createRefusalHandler(
  forbidden: string,
  signIn: string | ((url: string) => unknown),
): AbilityUnauthorizedHandler {
  const refuseUser = redirectAbilityUnauthorizedHandler(forbidden);
  const refuseGuest =
    typeof signIn === 'string'
      ? redirectAbilityUnauthorizedHandler(signIn, { returnUrlParam: 'returnUrl' })
      : sendToProvider(signIn);

  return (route, state, decision) => {
    const session = sessionOf(inject(ABILITY_SCOPE));
    if (!session.isGuest()) {
      return refuseUser(route, state, decision);
    }
    if (ngDevMode) {
      warnIfUserWasLoading(session, state.url);
    }
    return refuseGuest(route, state, decision);
  };
}

/** Calls the app's `signIn` function for a guest who sets out for a guarded page. */
function sendToProvider(signIn: (url: string) => unknown): AbilityUnauthorizedHandler {
  let lastNavigationId: number | undefined;
  return (_route, state) => {
    const router = inject(Router);
    const navigation = untracked(router.currentNavigation);
    if (!navigation) {
      // The page was open, so the user has just signed out. The provider would sign them in again.
      return router.parseUrl('/');
    }
    const isGoingHome = !navigation.extractedUrl.root.hasChildren();
    const isPartOfSignOut =
      inject(Evictor).isClosingPage() || (isGoingHome && inject(RecentSignOut).isRecent());
    // Several guards may refuse one navigation, and a provider cannot begin two sign-ins.
    if (navigation.id !== lastNavigationId && !isPartOfSignOut) {
      lastNavigationId = navigation.id;
      const errors = inject(ErrorHandler);
      void callAndReport(
        () => signIn(state.url),
        (error) => errors.handleError(error),
      );
    }
    return false;
  };
}
