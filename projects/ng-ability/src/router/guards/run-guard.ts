import { EnvironmentInjector, inject, type Injector, untracked } from '@angular/core';
import {
  type GuardResult,
  type MaybeAsync,
  RedirectCommand,
  type Route,
  Router,
} from '@angular/router';
import { defaultIfEmpty, map, mergeMap, type Observable, of } from 'rxjs';
import type { AbilityDecision } from '../../decision/ability-decision';
import type { AbilitySubject } from '../../definition/ability';
import type { AbilityAction } from '../../definition/ability-actions';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { CheckSource } from '../../development/check-source';
import { decide } from '../../injection/decide';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { NgAbilityService } from '../../injection/ng-ability.service';
import { GUARD_WATCHER } from './guard-watcher';
import { start, toStream } from '../observables';
import { whenReady } from './when-ready';

/** The arguments that a guard was made with. */
export interface GuardSpec {
  readonly matcher: AbilitySubject;
  readonly action: AbilityAction;
  /** Development only. */
  readonly name: string | null;
}

/**
 * Waits for the context, loads the thing and decides. It answers synchronously if it can.
 *
 * @param onDenied - Gives the result of a denial. Absent for `canMatch`, whose result is `false`.
 */
export function runGuard(
  guard: GuardSpec,
  config: Route | null,
  loadThing: ((injector: EnvironmentInjector) => Observable<unknown>) | undefined,
  onDenied?: (decision: AbilityDecision, injector: Injector) => MaybeAsync<GuardResult>,
): MaybeAsync<GuardResult> {
  const injector = inject(EnvironmentInjector);
  const service = inject(NgAbilityService);
  const watcher = inject(GUARD_WATCHER, { optional: true });

  const answer = (thing: unknown): MaybeAsync<GuardResult> => {
    if (thing instanceof RedirectCommand) {
      return thing;
    }
    const ask = (): AbilityDecision =>
      decide(service, guard.matcher, guard.action, thing, ngDevMode && sourceOf(guard, injector));
    const decision = ask();
    watcher?.({ guard, config, isMatch: !onDenied, injector, ask }, decision.allowed);
    if (ngDevMode) {
      warnIfUserNotLoaded(decision, injector);
    }
    return decision.allowed || (onDenied ? onDenied(decision, injector) : false);
  };

  // The thing loads after the wait, since loading may need the user's credentials. The context
  // may go back to loading meanwhile, hence the second wait.
  const { values, result } = start(
    whenReady(injector).pipe(
      mergeMap((ready) =>
        ready && loadThing
          ? loadThing(injector).pipe(
              mergeMap((thing) => whenReady(injector).pipe(map(() => thing))),
            )
          : of(undefined),
      ),
    ),
  );
  return values.length
    ? answer(values[0])
    : result.pipe(
        mergeMap((thing) => toStream(answer(thing))),
        defaultIfEmpty(false),
      );
}

function currentUrl(injector: Injector): string {
  const router = injector.get(Router);
  const navigation = untracked(router.currentNavigation);
  return navigation
    ? router.serializeUrl(navigation.finalUrl ?? navigation.extractedUrl)
    : router.url;
}

function sourceOf({ name }: GuardSpec, injector: Injector): CheckSource {
  return { kind: 'guard', name: name ?? '', url: currentUrl(injector) };
}

function warnIfUserNotLoaded({ outcome, ability }: AbilityDecision, injector: Injector): void {
  if (ability && (outcome === 'denied' || outcome === 'blocked')) {
    const context = injector.get(ABILITY_SCOPE).context();
    if (!context.abilityContextReady && context.abilityContext() === undefined) {
      injector.get(DevelopmentWarnings).userNotLoaded(currentUrl(injector));
    }
  }
}
