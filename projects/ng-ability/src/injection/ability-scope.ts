import { DestroyRef, EnvironmentInjector, inject, InjectionToken } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import {
  type AbilityDecision,
  NgAbilityError,
  ɵcachedCheckMessage as cachedCheckMessage,
  ɵcreateIndex as createIndex,
  ɵcurrentCheck as currentCheck,
  ɵisInsideComputed as isInsideComputed,
  type ɵMatcherIndex as MatcherIndex,
  type ɵRegistration as Registration,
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
  readonly #caching = new WeakSet<object>();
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
      this.#caching.add(check.answering.ability);
      return this;
    }
    return check.scope as AbilityScope;
  }

  verify(answering: Registration): void {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.#caching.has(answering.ability) && !this.#mayReuse(ancestor, answering)) {
        throw new NgAbilityError(
          'cached-check',
          ngDevMode && cachedCheckMessage(answering.no.ability),
        );
      }
    }
  }

  #mayReuse(ancestor: AbilityScope, answering: Registration): boolean {
    return ngDevMode && this.observer
      ? this.observer.mayReuse(ancestor, answering)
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
