// The steps that every ability guard shares: wait for the user, check, and turn the decision into a result.
import { EnvironmentInjector, inject } from '@angular/core';
import type { GuardResult, MaybeAsync } from '@angular/router';
import { type AbilityDecision, ɵfreshly as freshly, ɵPENDING as PENDING } from 'ng-ability/policy';
import { isObservable, Observable } from 'rxjs';
import type { CheckSource } from '../../injection/check-source';
import { DECISION_OBSERVER } from '../../injection/listener/decision-observer';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { whenDecided } from '../../injection/when-decided';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { andThen } from '../observables';
import { LIVE_GUARDS, STRICT_GUARDS } from './guard-layers';
import type { GuardSpec } from './guard-spec';
import type { GuardCall, GuardCourse, GuardSteps } from './guard-steps';
import { handleDenial } from './handle-denial';
import { lateResult } from './late-result';

const decideWithoutThing: GuardCourse = ({ wait, check, conclude }) =>
  andThen(wait(check), conclude);

/** Runs one call of a guard. It answers synchronously if it can. */
export function runGuard(
  spec: GuardSpec,
  call: GuardCall,
  course = decideWithoutThing,
): MaybeAsync<GuardResult> {
  const { activation, handle = handleDenial } = call;
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  const strict = inject(STRICT_GUARDS, { optional: true });
  const diagnostics = ngDevMode && new GuardDiagnostics(spec.subject, call, !!strict);

  let steps: GuardSteps = {
    spec,
    call,
    wait(decideNow) {
      // A test's stub of the service may have no `ready`.
      const { ready }: Partial<NgAbilityService> = service;
      const onceReady = (): AbilityDecision => (!ready || ready() ? decideNow() : PENDING);
      const now = freshly(onceReady);
      return now.outcome !== 'pending'
        ? now
        : new Observable((subscriber) =>
            whenDecided(injector, onceReady, (decision) => {
              subscriber.next(decision);
              subscriber.complete();
            }),
          );
    },
    check(thing) {
      const source: CheckSource = { kind: 'guard', owner: call };
      if (ngDevMode) {
        source.details = diagnostics!.details();
      }
      return spec.check(service, thing, source, call.config);
    },
    // The router runs no handler for canMatch. It tries the next route.
    conclude: (decision) =>
      decision.allowed || (!!activation && handle(injector, ...activation, decision)),
  };

  // The layers, innermost first.
  steps = inject(DECISION_OBSERVER, { optional: true })?.aroundGuard(steps) ?? steps;
  if (ngDevMode) {
    steps = diagnostics!.aroundGuard(steps);
  }
  steps = strict?.(steps) ?? steps;
  steps = inject(LIVE_GUARDS, { optional: true })?.(steps) ?? steps;

  const result = course(steps, injector);
  return isObservable(result) ? lateResult(result, call) : result;
}
