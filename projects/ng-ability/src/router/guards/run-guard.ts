import { EnvironmentInjector, inject } from '@angular/core';
import type { GuardResult, MaybeAsync } from '@angular/router';
import { type AbilityDecision, ɵfreshly as freshly, ɵPENDING as PENDING } from 'ng-ability/policy';
import { isObservable, Observable } from 'rxjs';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { whenDecided } from '../../injection/when-decided';
import { andThen, type Eventual } from '../observables';
import type { GuardSpec } from './guard-spec';
import { type Answer, type Ask, GUARD_WATCHER, type GuardCall } from './guard-watcher';
import { handleDenial } from './handle-denial';
import { lateResult } from './late-result';
import { STRICT_GUARDS } from './strict-guards';

/** Gives the first fresh decision that is not pending, unless time runs out. */
type Wait = (decideNow: () => AbilityDecision) => Eventual<AbilityDecision>;

/** Takes one call of a guard through its steps. */
export type GuardCourse = (
  wait: Wait,
  ask: Ask,
  answer: Answer,
  call: GuardCall,
  injector: EnvironmentInjector,
) => Eventual<GuardResult>;

/** Runs one call of a guard. It answers synchronously if it can. */
export function runGuard(
  guard: GuardSpec,
  call: GuardCall,
  course: GuardCourse = (wait, ask, answer) => andThen(wait(ask), answer),
): MaybeAsync<GuardResult> {
  const { activation, handle = handleDenial } = call;
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  const strict = inject(STRICT_GUARDS, { optional: true });
  const diagnostics = ngDevMode && new GuardDiagnostics(guard.subject, call);

  const wait: Wait = (decideNow) => {
    // A test's stub of the service may have no `ready`.
    const onceReady = (): AbilityDecision =>
      !service.ready || service.ready() ? decideNow() : PENDING;
    const now = freshly(onceReady);
    return now.outcome !== 'pending'
      ? now
      : new Observable((subscriber) =>
          whenDecided(injector, onceReady, (decision) => {
            subscriber.next(decision);
            subscriber.complete();
          }),
        );
  };
  const check: Ask = (thing) =>
    ngDevMode
      ? diagnostics!.asked(
          guard.check(
            service,
            thing,
            diagnostics!.source(activation?.[0] ?? call.match),
            call.config,
          ),
        )
      : guard.check(service, thing, call as never, call.config);
  const ask: Ask = (thing) => strict?.refuseThing(thing, call) ?? check(thing);
  const answer: Answer = (decision, ...things) => {
    if (ngDevMode) {
      diagnostics!.decided(decision, call.load && things, activation?.[0], check);
    }
    service.ɵnext?.(call, decision, check);
    if (decision.allowed) {
      return true;
    }
    if (activation) {
      return handle(injector, ...activation, decision);
    }
    return strict && decision.outcome === 'pending' ? strict.refuseNavigation(injector) : false;
  };

  const watched = inject(GUARD_WATCHER, { optional: true })?.(call, ask, answer);
  const result = course(wait, ask, watched ?? answer, call, injector);
  return isObservable(result) ? lateResult(result, call) : result;
}
