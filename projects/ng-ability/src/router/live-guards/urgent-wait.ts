import { inject } from '@angular/core';
import { isObservable } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { sessionOf } from '../../session/user-session';
import type { GuardSteps } from '../guards/guard-steps';
import type { Evictor } from './evictor';

/**
 * Shortens a guard's wait while a page is showing that must close. The page would otherwise stay until
 * the end of a refresh, though that has named another user already. It runs in an injection context.
 */
export function urgentWait(wait: GuardSteps['wait'], evictor: Evictor): GuardSteps['wait'] {
  const session = sessionOf(inject(ABILITY_SCOPE));
  return (decideNow) => {
    const usual = wait(decideNow);
    if (!isObservable(usual) || session.knownKey() === undefined || !evictor.isClosingPage()) {
      return usual;
    }
    // A user who is still being refreshed may be refused at once, but only a guest may be let in.
    const decision = decideNow();
    const isFinal = decision.allowed ? session.isSignedOut() : decision.outcome !== 'pending';
    return isFinal ? decision : usual;
  };
}
