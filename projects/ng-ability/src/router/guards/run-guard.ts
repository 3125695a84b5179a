import { EnvironmentInjector, inject } from '@angular/core';
import type { GuardResult, MaybeAsync } from '@angular/router';
import {
  type AbilityDecision,
  type AbilitySubject,
  ɵfreshly as freshly,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { isObservable, Observable } from 'rxjs';
import type { AbilityAction } from '../../definition/ability-actions';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { decide } from '../../injection/decide';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { whenDecided } from '../../injection/when-decided';
import { andThen, type Eventual } from '../observables';
import { type Answer, type Ask, GUARD_WATCHER, type GuardCall } from './guard-watcher';
import { handleDenial } from './handle-denial';
import { lateResult } from './late-result';

/** The arguments that a guard was made with. Links find them on it, as `ɵspec`. */
export interface GuardSpec {
  readonly matcher: AbilitySubject;
  readonly action: AbilityAction;
  readonly takesThing: boolean;
  /** Development only. */
  readonly name: string | null;
}

/** Gives the first decision on a loaded user that is not pending, unless time runs out. */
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
  const { activation, share = (handle) => handle() } = call;
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  // A test's stub of the service may have no `ready`.
  const { ready }: Partial<NgAbilityService> = service;
  const diagnostics = ngDevMode && new GuardDiagnostics(guard);

  const wait: Wait = (decideNow) => {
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
  };
  const ask: Ask = (thing) =>
    decide(
      service,
      guard.matcher,
      guard.action,
      thing,
      ngDevMode && diagnostics!.source(activation?.[0] ?? call.match),
    );
  const answer: Answer = (decision, ...things) => {
    if (ngDevMode) {
      diagnostics!.decided(decision, call.load && things, activation?.[0], ask);
    }
    return (
      decision.allowed ||
      (!!activation && share(() => handleDenial(injector, ...activation, decision)))
    );
  };

  const watched = inject(GUARD_WATCHER, { optional: true })?.(call, ask, answer);
  const result = course(wait, ask, watched ?? answer, call, injector);
  if (ngDevMode) {
    diagnostics!.returned(result, activation?.[1]);
  }
  return isObservable(result) ? lateResult(result, call) : result;
}
