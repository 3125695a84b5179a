// How guards are stricter under provideAuthorization().
import { EnvironmentInjector, inject, type Injector, untracked } from '@angular/core';
import { type GuardResult, Router } from '@angular/router';
import { ɵcreateDecision as createDecision } from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../injection/ability-scope';
import { DECISION_OBSERVER } from '../injection/listener/decision-observer';
import type { GuardLayer } from '../router/guards/guard-layers';
import type { Conclude, GuardCall, RunCheck } from '../router/guards/guard-steps';
import { REDIRECT_CHAIN } from '../router/guards/redirect-chain';
import type { Eventual } from '../router/observables';

/** A missing record denies, and a `canMatch` guard that cannot decide refuses the navigation. */
export function createStrictGuards(forbidden: string): GuardLayer {
  const missingRecord = createDecision('denied', { reason: 'The record was not found' });
  return (steps) => {
    const { spec, call } = steps;
    const injector = inject(EnvironmentInjector);
    const scope = inject(ABILITY_SCOPE);
    const observer = inject(DECISION_OBSERVER, { optional: true });

    const check: RunCheck = (thing) => {
      if (!needsThing(call) || (thing !== null && thing !== undefined)) {
        return steps.check(thing);
      }
      observer?.checked(scope, [spec.subject, spec.action, thing], missingRecord, {
        kind: 'guard',
        owner: call,
      });
      return missingRecord;
    };

    const conclude: Conclude = (decision, loaded) => {
      const result = steps.conclude(decision, loaded);
      // After a false from canMatch the router tries the next route, which may be the more generous one.
      const isUndecided = decision.outcome === 'pending' || decision.outcome === 'failed';
      return !call.activation && isUndecided ? refuseNavigation(forbidden, injector) : result;
    };

    return { ...steps, check, conclude };
  };
}

function needsThing({ load, isChild, activation }: GuardCall): boolean {
  // canActivateChild is also called for each route on the way to the one that has the thing.
  const isOnTheWay = isChild && activation?.[0].firstChild;
  return !!load && !isOnTheWay;
}

function refuseNavigation(forbidden: string, injector: Injector): Eventual<GuardResult> {
  const router = injector.get(Router);
  const target = router.parseUrl(forbidden);
  const navigation = untracked(router.currentNavigation);
  if (navigation && router.serializeUrl(navigation.extractedUrl) === router.serializeUrl(target)) {
    // The guard stands before that page too, so a redirect would only lead to it again.
    navigation.abort();
    return false;
  }
  return injector.get(REDIRECT_CHAIN)(() => target);
}
