import { inject, Injectable, type Signal } from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import { AbilityDeniedError } from '../decision/ability-denied-error';
import { combineActions } from '../decision/combine-actions';
import type { AbilitySubject } from '../definition/ability';
import type { AbilityAction } from '../definition/ability-actions';
import type { ObservedScope } from '../development/observed-scope';
import { ABILITY_SCOPE } from './ability-scope';
import { readinessOf } from './readiness';

/** Answers permission checks. Every method is synchronous, and tracks the signals that it reads. */
@Injectable({ providedIn: 'root' })
export class NgAbilityService {
  readonly #scope = inject(ABILITY_SCOPE);

  /** Whether the context is ready. Until it is, every check is `pending`. */
  readonly ready: Signal<boolean> = readinessOf(this.#scope);

  /**
   * Whether the current user may perform an action.
   *
   * @param matcherOrThing - A key, a class or a thing. It picks the ability.
   * @param thing - What the ability receives, when the first argument is a key or a class.
   */
  can<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): boolean {
    return this.#decide(matcherOrThing, action, thing, false).allowed;
  }

  /** Runs the same check as {@link NgAbilityService.can}, and tells who decided it and why. */
  explain<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): AbilityDecision {
    return this.#decide(matcherOrThing, action, thing, true);
  }

  /** Returns if the check allows, and throws an {@link AbilityDeniedError} if it does not. */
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

  #decide(
    subject: unknown,
    action: AbilityAction,
    thing: unknown,
    withReason: boolean,
  ): AbilityDecision {
    return typeof action === 'string'
      ? this.#scope.answering().check(subject, action, thing, withReason)
      : this.#decideList(subject, action, thing, withReason);
  }

  // A method of its own, because a closure in #decide would make every check allocate.
  #decideList(
    subject: unknown,
    list: object,
    thing: unknown,
    withReason: boolean,
  ): AbilityDecision {
    const scope: ObservedScope = this.#scope.answering();
    return combineActions(list, (action) =>
      ngDevMode
        ? scope.check(subject, action, thing, withReason, list)
        : scope.check(subject, action, thing, withReason),
    );
  }
}
