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
import { UserSession } from '../session/user-session';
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
  readonly session: UserSession = new UserSession(
    () => this.context(),
    this.injector,
    this.parent?.session,
  );
  readonly failures: FailureLog = this.parent?.failures ?? new FailureLog();
  readonly consumer = getActiveConsumer;

  /** The abilities that were seen to keep an answer of this scope in a `computed`. */
  #caching: WeakSet<object> | undefined;
  #context: UserContext | undefined;
  #index: MatcherIndex | undefined;
  readonly #observer = ngDevMode ? new ScopeObserver(this, ABILITY_SCOPE) : undefined;

  constructor() {
    // The context may stop updating then. Later checks fail, since the index cannot load again.
    inject(DestroyRef).onDestroy(() => (this.#index = undefined));
  }

  context(): UserContext {
    return this.#observer?.standIn ?? this.appContext();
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
    withReason: boolean,
    list?: unknown,
  ): AbilityDecision {
    const observer = this.#observer;
    const observed = observer && { subject, action, thing, source: currentSource()?.details };
    const decision =
      observer?.runHooks(observed!) ?? runCheck(this, subject, action, thing, withReason);
    if (this.isMuted()) {
      return decision;
    }
    // A cycle fails every check in it. The outermost one reports it.
    if (decision.outcome === 'failed' && !currentCheck()?.cycle) {
      this.failures.checkFailed(decision, action, this.injector);
    }
    observer?.checked(observed!, decision, list);
    return decision;
  }

  /** Whether the inspector is making checks of its own. */
  isMuted(): boolean {
    return !!this.#observer?.isMuted();
  }

  /**
   * The scope in which this scope's service decides. If an ability calls the service during a check
   * in this scope or below, that is the scope of that check, with its user and its global abilities.
   * A `computed` is shared between scopes, so a check inside one stays here.
   */
  deciding(): AbilityScope {
    const check = currentCheck();
    const outer = check?.answering && (check.scope as AbilityScope);
    if (!outer || !outer.#isWithin(this)) {
      return this;
    }
    if (isInsideComputed()) {
      (this.#caching ??= new WeakSet()).add(check.answering.ability);
      return this;
    }
    return outer;
  }

  verify(answering: Registration): void {
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) {
      if (ancestor.#caching?.has(answering.ability) && !this.#mayReuse(ancestor, answering)) {
        throw new NgAbilityError(
          'cached-check',
          ngDevMode && cachedCheckMessage(answering.no.ability),
        );
      }
    }
  }

  #mayReuse(ancestor: AbilityScope, answering: Registration): boolean {
    return this.#observer?.mayReuse(ancestor, answering) ?? ancestor.context() === this.context();
  }

  #isWithin(other: AbilityScope): boolean {
    return this === other || (!!this.parent && this.parent.#isWithin(other));
  }
}

export const ABILITY_SCOPE: InjectionToken<AbilityScope> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_SCOPE' : '',
  { factory: () => new AbilityScope() },
);
