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
import { type Announce, SERVICE_TAP } from './listener/service-tap';
import { readinessOf } from './readiness';
import { whenDecided } from './when-decided';

/** Answers permission checks. A check is synchronous, and tracks the signals that it reads. */
@Injectable({ providedIn: 'root' })
export class NgAbilityService {
  readonly #scope = inject(ABILITY_SCOPE);

  /** Whether the context is ready. Until it is, every check is `pending`. */
  readonly ready: Signal<boolean> = readinessOf(this.#scope);

  /** Not for apps. It is set where there is a `withDecisionListener()`. */
  readonly ɵnext?: Announce = inject(SERVICE_TAP, { optional: true })?.(this);

  constructor() {
    if (ngDevMode) {
      Reflect.set(this, WARNINGS, inject(DevelopmentWarnings));
    }
  }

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
    return decideIn(this.#scope.answering(), matcherOrThing, action, thing, false).allowed;
  }

  /** Runs the same check as {@link NgAbilityService.can}, and tells who decided it and why. */
  explain<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): AbilityDecision {
    return decideIn(this.#scope.answering(), matcherOrThing, action, thing, true);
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

  /**
   * The first decision that is not `pending`, or the pending one once the guard timeout is over.
   * Like a guard, it waits for a user who is being refreshed.
   */
  whenDecided<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): Promise<AbilityDecision> {
    return new Promise((resolve) =>
      untracked(() =>
        whenDecided(
          this.#scope.injector,
          () => this.explain(matcherOrThing, action, thing),
          resolve,
        ),
      ),
    );
  }
}
