import { inject } from '@angular/core';
import { RedirectCommand, Router } from '@angular/router';
import { type AbilityUnauthorizedHandler, redirectAbilityUnauthorizedHandler } from 'ng-ability';
import { Session } from './session';

const toSignIn = redirectAbilityUnauthorizedHandler('/sign-in', { returnUrlParam: 'returnUrl' });

/** A guest may yet get in by signing in. Anyone else is told why not. */
export const signInOrForbid: AbilityUnauthorizedHandler = (route, state, decision) =>
  inject(Session).user()
    ? new RedirectCommand(inject(Router).parseUrl('/403'), { state: { reason: decision.reason } })
    : toSignIn(route, state, decision);
