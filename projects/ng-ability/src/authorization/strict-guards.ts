// How guards are stricter under provideAuthorization().
import { untracked } from '@angular/core';
import { Router } from '@angular/router';
import { ɵcreateDecision as createDecision } from 'ng-ability/policy';
import { RedirectChain } from '../router/guards/redirect-chain';
import type { StrictGuards } from '../router/guards/strict-guards';

export function createStrictGuards(forbidden: string): StrictGuards {
  const missingRecord = createDecision('denied', { reason: 'The record was not found' });
  return {
    refuseThing(thing, { load, isChild, activation }) {
      // canActivateChild is also called for each route on the way to the one that has the thing.
      const isOnTheWay = isChild && activation?.[0].firstChild;
      return load && !isOnTheWay && (thing ?? null) === null ? missingRecord : undefined;
    },

    refuseNavigation(injector) {
      const router = injector.get(Router);
      const target = router.parseUrl(forbidden);
      const navigation = untracked(router.currentNavigation);
      if (
        navigation &&
        router.serializeUrl(navigation.extractedUrl) === router.serializeUrl(target)
      ) {
        // The guard stands before that page too, so a redirect would only wait for it again.
        navigation.abort();
        return false;
      }
      return injector.get(RedirectChain).addDenial(() => target);
    },
  };
}
