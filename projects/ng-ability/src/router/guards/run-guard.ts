// The steps that every ability guard shares: wait for the user, check, and turn the decision into a result.
import { EnvironmentInjector, inject } from '@angular/core';
import type { GuardResult, MaybeAsync } from '@angular/router';
import { type AbilityDecision, ɵfreshly as freshly, ɵPENDING as PENDING } from 'ng-ability/policy';
import { isObservable, Observable } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { CheckSource } from '../../injection/check-source';
import { DECISION_OBSERVER } from '../../injection/listener/decision-observer';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { whenDecided } from '../../injection/when-decided';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { andThen, type Eventual } from '../observables';
import type { GuardSpec } from './guard-spec';
import { type Conclude, GUARD_WATCHER, type GuardCall, type RunCheck } from './guard-watcher';
import { handleDenial } from './handle-denial';
import { lateResult } from './late-result';
import { STRICT_GUARDS } from './strict-guards';

/** The steps of one call of a guard. */
export interface GuardSteps {
  readonly call: GuardCall;
  readonly injector: EnvironmentInjector;
  /** Gives the first fresh decision that is not pending, or a pending one if time runs out. */
  wait(decideNow: () => AbilityDecision): Eventual<AbilityDecision>;
  readonly check: RunCheck;
  readonly conclude: Conclude;
}

/** Takes one call of a guard through its steps. */
export type GuardCourse = (steps: GuardSteps) => Eventual<GuardResult>;

const decideWithoutThing: GuardCourse = ({ wait, check, conclude }) =>
  andThen(wait(check), conclude);

/** Runs one call of a guard. It answers synchronously if it can. */
export function runGuard(
  guard: GuardSpec,
  call: GuardCall,
  course = decideWithoutThing,
): MaybeAsync<GuardResult> {
  const { activation, handle = handleDenial } = call;
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  const scope = inject(ABILITY_SCOPE);
  const observer = inject(DECISION_OBSERVER, { optional: true });
  const strict = inject(STRICT_GUARDS, { optional: true });
  const diagnostics = ngDevMode ? new GuardDiagnostics(guard.subject, call, !!strict) : undefined;
  const source = (): CheckSource => ({
    kind: 'guard',
    owner: call,
    details: diagnostics?.details(),
  });

  const checkAbility: RunCheck = (thing) => {
    const decision = guard.check(service, thing, source(), call.config);
    diagnostics?.checked(decision);
    return decision;
  };

  const check: RunCheck = (thing) => {
    const refusal = strict?.refuseThing(thing, call);
    if (refusal) {
      observer?.checked(
        scope,
        { subject: guard.subject, action: guard.action, thing },
        refusal,
        source(),
      );
    }
    return refusal ?? checkAbility(thing);
  };

  const watcher = inject(GUARD_WATCHER, { optional: true })?.(call, check);

  const wait: GuardSteps['wait'] = (decideNow) => {
    // A test's stub of the service may have no `ready`.
    const { ready }: Partial<NgAbilityService> = service;
    const onceReady = (): AbilityDecision => (!ready || ready() ? decideNow() : PENDING);
    const fresh = freshly(onceReady);
    if (fresh.outcome !== 'pending') {
      return fresh;
    }
    // A user who is still being refreshed may be refused at once, but only a guest may be let in.
    const early = watcher?.isUrgent() ? onceReady() : PENDING;
    if (early.allowed ? scope.session.isSignedOut() : early.outcome !== 'pending') {
      return early;
    }
    return new Observable((subscriber) =>
      whenDecided(injector, onceReady, (decision) => {
        subscriber.next(decision);
        subscriber.complete();
      }),
    );
  };

  const conclude: Conclude = (decision, loaded) => {
    if (decision.outcome === 'pending') {
      if (!decision.ability) {
        // Without a user no check has been made. This one tells a listener and the inspector what it was.
        freshly(() => checkAbility(loaded?.thing));
      }
      observer?.timedOut(scope, decision, source());
    }
    diagnostics?.decided(decision, loaded);

    if (decision.allowed) {
      return true;
    }
    if (activation) {
      return handle(injector, ...activation, decision);
    }
    // After a false from canMatch the router tries the next route, which may be the more generous one.
    const isUndecided = decision.outcome === 'pending' || decision.outcome === 'failed';
    return strict && isUndecided ? strict.refuseNavigation(injector) : false;
  };

  const result = course({
    call,
    injector,
    wait,
    check,
    conclude: watcher?.around(conclude) ?? conclude,
  });
  return isObservable(result) ? lateResult(result, call) : result;
}
