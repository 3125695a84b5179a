import { EnvironmentInjector, inject } from '@angular/core';
import { type GuardResult, type MaybeAsync, RedirectCommand } from '@angular/router';
import {
  type AbilityDecision,
  type AbilitySubject,
  ɵDENIED as DENIED,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { catchError, defaultIfEmpty, map, mergeMap, Observable, of } from 'rxjs';
import type { AbilityAction } from '../../definition/ability-actions';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { decide } from '../../injection/decide';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { whenDecided } from '../../injection/when-decided';
import { start, toStream } from '../observables';
import { GuardAnswer } from '../resolved-data/guard-answer';
import { GUARD_WATCHER, type GuardCall } from './guard-watcher';
import { handleDenial } from './handle-denial';

/** The arguments that a guard was made with. Links find them on it, as `ɵspec`. */
export interface GuardSpec {
  readonly matcher: AbilitySubject;
  readonly action: AbilityAction;
  readonly takesThing: boolean;
  /** Development only. */
  readonly name: string | null;
}

/** How a call of a guard ends, short of its handler. It has no thing if time ran out before that. */
type Verdict = readonly [decision: AbilityDecision, ...things: unknown[]];

/** Waits for the context, loads the thing and waits for a decision. It answers synchronously if it can. */
export function runGuard(guard: GuardSpec, call: GuardCall): MaybeAsync<GuardResult> {
  const { load, activation } = call;
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  const diagnostics = ngDevMode && new GuardDiagnostics(guard);
  const ask = (thing: unknown): AbilityDecision =>
    decide(
      service,
      guard.matcher,
      guard.action,
      thing,
      ngDevMode && diagnostics!.source(activation?.[0] ?? call.match),
    );
  const listener = inject(GUARD_WATCHER, { optional: true })?.(call, ask);

  const answer = (verdict: Verdict | GuardAnswer): MaybeAsync<GuardResult> => {
    if (verdict instanceof GuardAnswer) {
      return verdict.result;
    }
    const [decision, ...things] = verdict;
    if (ngDevMode) {
      diagnostics!.decided(decision, load && things, activation?.[0], ask);
    }
    listener?.decided(decision, things);
    return (
      decision.allowed ||
      (!!activation &&
        handleDenial(injector, ...activation, decision, listener?.handling(decision), call.share))
    );
  };

  // A test's stub of the service may have no `ready`.
  const { ready }: Partial<NgAbilityService> = service;
  const wait = (decideNow: () => AbilityDecision): Observable<AbilityDecision> =>
    new Observable((subscriber) =>
      whenDecided(
        injector,
        () => (!ready || ready() ? decideNow() : PENDING),
        (decision) => {
          subscriber.next(decision);
          subscriber.complete();
        },
      ),
    );
  const decideOn = (...things: unknown[]): Observable<Verdict | GuardAnswer> =>
    things[0] instanceof RedirectCommand
      ? of(new GuardAnswer(things[0]))
      : wait(() => ask(things[0])).pipe(map((decision) => [decision, ...things]));

  // The thing loads after a wait for the context, since loading may need the user's credentials.
  const { values, result } = start(
    (load
      ? wait(() => DENIED).pipe(
          mergeMap((decision) =>
            decision === PENDING
              ? of<Verdict>([decision])
              : load(injector).pipe(mergeMap((thing) => decideOn(thing))),
          ),
        )
      : decideOn()
    ).pipe(
      catchError((error) => {
        if (error instanceof GuardAnswer) {
          return of(error);
        }
        throw error;
      }),
    ),
  );
  return values.length
    ? answer(values[0])
    : result.pipe(
        mergeMap((verdict) => toStream(answer(verdict))),
        defaultIfEmpty(false),
      );
}
