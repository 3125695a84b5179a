import { EnvironmentInjector, inject } from '@angular/core';
import { type GuardResult, type MaybeAsync, RedirectCommand } from '@angular/router';
import { catchError, defaultIfEmpty, map, mergeMap, of } from 'rxjs';
import { type AbilityDecision, PENDING } from '../../decision/ability-decision';
import type { AbilitySubject } from '../../definition/ability';
import type { AbilityAction } from '../../definition/ability-actions';
import { GuardDiagnostics } from '../development/guard-diagnostics';
import { decide } from '../../injection/decide';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { start, toStream } from '../observables';
import { GuardAnswer } from '../resolved-data/guard-answer';
import { GUARD_WATCHER, type GuardCall } from './guard-watcher';
import { handleDenial } from './handle-denial';
import { whenReady } from './when-ready';

/** The arguments that a guard was made with. */
export interface GuardSpec {
  readonly matcher: AbilitySubject;
  readonly action: AbilityAction;
  /** Development only. */
  readonly name: string | null;
}

/** Waits for the context, loads the thing and decides. It answers synchronously if it can. */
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

  const answer = (things: unknown[] | GuardAnswer): MaybeAsync<GuardResult> => {
    if (things instanceof GuardAnswer) {
      return things.result;
    }
    if (things[0] instanceof RedirectCommand) {
      return things[0];
    }
    // The user may have arrived with the timeout, but without its thing the check is another one.
    const decision = load && !things.length ? PENDING : ask(things[0]);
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

  // The thing loads after the wait, since loading may need the user's credentials. The context
  // may go back to loading meanwhile, hence the second wait.
  const { values, result } = start(
    whenReady(injector).pipe(
      mergeMap((ready) =>
        ready && load
          ? load(injector).pipe(mergeMap((thing) => whenReady(injector).pipe(map(() => [thing]))))
          : of([]),
      ),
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
        mergeMap((things) => toStream(answer(things))),
        defaultIfEmpty(false),
      );
}
