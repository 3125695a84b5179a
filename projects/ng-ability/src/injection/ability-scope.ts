import { DestroyRef, EnvironmentInjector, inject, InjectionToken } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import {
  type AbilityClass,
  type AbilityDecision,
  NgAbilityError,
  ɵcachedCheckMessage as cachedCheckMessage,
  ɵcreateIndex as createIndex,
  ɵcurrentCheck as currentCheck,
  ɵisInsideComputed as isInsideComputed,
  type ɵMatcherIndex as MatcherIndex,
  ɵrunCheck as runCheck,
  type ɵUserContext as UserContext,
} from 'ng-ability/policy';
import type { ObservedScope } from '../development/observed-scope';
import { ScopeObserver } from '../development/scope-observer';
import { currentSource } from './check-source';
import { FailureLog } from './failure-log';
import { ABILITY, ABILITY_CONTEXT } from './tokens';

/**
 * The abilities and the context that one injector sees. Each injector with a `provideAbilities()` has
 * one, and it falls back on that of its parent.
 */
export class AbilityScope implements ObservedScope {
  readonly injector = inject(EnvironmentInjector);
  readonly parent: AbilityScope | null = inject(ABILITY_SCOPE, { skipSelf: true, optional: true });
  readonly failures: FailureLog = this.parent?.failures ?? new FailureLog();
  readonly consumer = getActiveConsumer;
  /** Development only. */
  declare readonly observer?: ScopeObserver;

  /** The abilities that were seen to keep an answer of this scope in a `computed`. */
  #caching: WeakSet<object> | undefined;
  #context: UserContext | undefined;
  #index: MatcherIndex | undefined;

  constructor() {
    if (ngDevMode) {
      this.observer = new ScopeObserver(this, ABILITY_SCOPE);
    }
    // The context may stop updating then. Later checks fail, since the index cannot load again.
    inject(DestroyRef).onDestroy(() => (this.#index = undefined));
  }

  context(): UserContext {
    return (ngDevMode && this.observer?.standIn) || this.appContext();
  }

  /** The app's own context, even where the inspector or a test stands in for it. */
  appContext(): UserContext {
    return (this.#context ??= this.failures.setUp(() => this.injector.get(ABILITY_CONTEXT)));
  }

  index(): MatcherIndex {
    return (this.#index ??= createIndex(
      this.failures.setUp(() => this.injector.get(ABILITY, [], { self: true })),
      this.parent?.index(),
    ));
  }

  /** Decides one action. Every check of an Angular app comes through here, in every build. */
  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    list?: unknown,
  ): AbilityDecision {
    const decision =
      (ngDevMode && this.observer?.runHooks(subject, action, thing, currentSource()?.details)) ||
      runCheck(this, subject, action, thing);
    if (ngDevMode && this.observer?.isMuted()) {
      return decision;
    }
    // A cycle fails every check in it. The outermost one reports it.
    if (decision.outcome === 'failed' && !currentCheck()?.cycle) {
      this.failures.report(decision, action, this.injector);
    }
    if (ngDevMode) {
      this.observer?.checked({ subject, action, list, source: currentSource()?.details }, decision);
    }
    return decision;
  }

  /**
   * The scope in which this scope's service decides. If an ability calls the service during a check
   * in this scope or below, that is the scope of that check, with its user and its global abilities.
   * A `computed` is shared between scopes, so a check inside one stays here.
   */
  deciding(): AbilityScope {
    const check = currentCheck();
    if (!check?.answering || !(check.scope as AbilityScope).#isWithin(this)) {
      return this;
    }
    if (isInsideComputed()) {
      (this.#caching ??= new WeakSet()).add(check.answering.ability);
      return this;
    }
    return check.scope as AbilityScope;
  }

  verify(ability: object): void {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.#caching?.has(ability) && !this.#hasSameUser(ancestor)) {
        const message = ngDevMode && cachedCheckMessage(ability.constructor as AbilityClass);
        throw new NgAbilityError('cached-check', message);
      }
    }
  }

  #hasSameUser(ancestor: AbilityScope): boolean {
    return ngDevMode && this.observer
      ? this.observer.mayReuse(ancestor)
      : ancestor.context() === this.context();
  }

  #isWithin(other: AbilityScope): boolean {
    return this === other || (!!this.parent && this.parent.#isWithin(other));
  }
}

export const ABILITY_SCOPE: InjectionToken<AbilityScope> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_SCOPE' : '',
  { factory: () => new AbilityScope() },
);
