import { DestroyRef, EnvironmentInjector, inject, InjectionToken } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import {
  type AbilityDecision,
  NgAbilityError,
  ɵcachedCheckMessage as cachedCheckMessage,
  ɵcreateIndex as createIndex,
  type ɵMatcherIndex as MatcherIndex,
  type ɵRegistration as Registration,
  ɵrunCheck as runCheck,
  ɵrunning as running,
  type ɵUserSource as UserSource,
} from 'ng-ability/policy';
import { observeScope } from '../development/observe-scope';
import type { ObservedScope } from '../development/observed-scope';
import { UserSession } from '../session/user-session';
import { FailureLog } from './failure-log';
import { ABILITY, ABILITY_CONTEXT } from './tokens';

/** The abilities and the context that one injector sees. */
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
  declare wasQuiet?: boolean;
  declare mayReuse?: ObservedScope['mayReuse'];

  /** The abilities that were seen to keep an answer of this scope in a `computed`. */
  #caching: WeakSet<object> | undefined;
  #context: UserSource | undefined;
  #index: MatcherIndex | undefined;

  constructor() {
    // The context may stop updating then. Later checks fail, since the index cannot load again.
    inject(DestroyRef).onDestroy(() => (this.#index = undefined));
  }

  context(): UserSource {
    return this.appContext();
  }

  /** The app's own context, even where the inspector or a test stands in for it. */
  appContext(): UserSource {
    return (this.#context ??= this.failures.setUp(() => this.injector.get(ABILITY_CONTEXT)));
  }

  index(): MatcherIndex {
    return (this.#index ??= createIndex(
      this.failures.setUp(() => this.injector.get(ABILITY, [], { self: true })),
      this.parent?.index(),
    ));
  }

  /**
   * The scope in which this scope's service answers: that of the outer check, if an ability asks
   * from here or below. A `computed` is shared between scopes, so a check inside one stays here.
   */
  answering(): AbilityScope {
    const outer = running.asked && (running.scope as AbilityScope);
    for (let scope: AbilityScope | null | undefined = outer; scope; scope = scope.parent) {
      if (scope === this) {
        const consumer = getActiveConsumer();
        // No consumer means untracked(), which caches nothing.
        if (!consumer || consumer === running.consumer) {
          return outer!;
        }
        (this.#caching ??= new WeakSet()).add(running.asked!.ability);
      }
    }
    return this;
  }

  verify(asked: Registration): void {
    for (let owner = this.parent; owner; owner = owner.parent) {
      if (
        owner.#caching?.has(asked.ability) &&
        !(ngDevMode && this.mayReuse
          ? this.mayReuse(owner, asked)
          : owner.context() === this.context())
      ) {
        throw new NgAbilityError('cached-check', ngDevMode && cachedCheckMessage(asked.no.ability));
      }
    }
  }

  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    withReason: boolean,
  ): AbilityDecision {
    const decision = runCheck(this, subject, action, thing, withReason);
    if (decision.outcome === 'failed') {
      this.report(decision, action);
    }
    return decision;
  }

  report(decision: AbilityDecision, action: string | undefined): void {
    // A cycle fails every check in it. The outermost one reports it.
    if (!running.cycle) {
      this.failures.checkFailed(decision, action, this.injector);
    }
  }
}

export function createScope(): AbilityScope {
  return ngDevMode ? observeScope(new AbilityScope(), ABILITY_SCOPE) : new AbilityScope();
}

export const ABILITY_SCOPE: InjectionToken<AbilityScope> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_SCOPE' : '',
  { factory: createScope },
);
