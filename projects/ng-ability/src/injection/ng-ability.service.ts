import { inject, Injectable, type Signal, untracked } from '@angular/core';
import {
  type AbilityDecision,
  AbilityDeniedError,
  type AbilitySubject,
  ɵdecideIn as decideIn,
} from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { DevelopmentWarnings, WARNINGS } from '../development/development-warnings';
import { ABILITY_SCOPE } from './ability-scope';
import { currentSource } from './check-source';
import { DECISION_OBSERVER } from './listener/decision-observer';
import { readinessOf } from './readiness';
import { whenDecided } from './when-decided';

/** Answers permission checks. A check is synchronous, and tracks the signals that it reads. */
@Injectable({ providedIn: 'root' })
export class NgAbilityService {
  readonly #scope = inject(ABILITY_SCOPE);
  readonly #observer = inject(DECISION_OBSERVER, { optional: true });

  /** Whether the context is ready. Until it is, every check is `pending`. */
  readonly ready: Signal<boolean> = readinessOf(this.#scope);

  constructor() {
    if (ngDevMode) {
      Reflect.set(this, WARNINGS, inject(DevelopmentWarnings));
    }
  }

  /**
   * Whether the current user may perform an action.
   *
   * ```ts
   * const mayEdit = computed(() => abilities.can(this.article(), 'edit'));
   * ```
   *
   * @param matcherOrThing - A key, a class or a thing. It picks the ability.
   * @param thing - What the ability receives, when the first argument is a key or a class.
   */
  can<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): boolean {
    return this.explain(matcherOrThing, action, thing).allowed;
  }

  /**
   * Runs the same check as {@link NgAbilityService.can}, and tells who decided it and why.
   *
   * ```ts
   * const { allowed, reason } = abilities.explain(article, 'edit');
   * ```
   */
  explain<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): AbilityDecision {
    const decision = decideIn(this.#scope.deciding(), matcherOrThing, action, thing);
    const source = currentSource();
    source?.checked?.(decision);
    this.#observer?.checked(this.#scope, [matcherOrThing, action, thing], decision, source);
    return decision;
  }

  /**
   * Returns if the check allows, and throws an {@link AbilityDeniedError} if it does not.
   *
   * ```ts
   * abilities.authorize(article, 'delete');
   * ```
   */
  authorize<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): void {
    const decision = this.explain(matcherOrThing, action, thing);
    if (!decision.allowed) {
      throw new AbilityDeniedError(decision);
    }
  }

  /**
   * The first decision that is not `pending`, or the pending one once the guard timeout is over.
   * Like a guard, it waits for a user who is being refreshed.
   *
   * ```ts
   * const { allowed } = await abilities.whenDecided('Article', 'create');
   * ```
   */
  whenDecided<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): Promise<AbilityDecision> {
    const check = (): AbilityDecision => this.explain(matcherOrThing, action, thing);
    return new Promise((resolve) => {
      const done = (decision: AbilityDecision): void => {
        if (decision.outcome === 'pending') {
          // A listener hears of a pending decision only now that it is the last.
          this.#observer?.checked(this.#scope, [matcherOrThing, action, thing], decision);
        }
        resolve(decision);
      };
      untracked(() => whenDecided(this.#scope.injector, check, done));
    });
  }
}
