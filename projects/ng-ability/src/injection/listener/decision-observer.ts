import { InjectionToken } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';
import type { AbilityScope } from '../ability-scope';
import type { CheckSource } from '../check-source';

/** The arguments of a check. */
export type CheckArguments = readonly [subject: unknown, action: unknown, thing: unknown];

/** The steps of a guard's call, as far as an observer needs them. */
export interface ObservedSteps {
  readonly call: object;
  readonly check: (thing?: unknown) => AbilityDecision;
  readonly conclude: (decision: AbilityDecision, loaded?: { readonly thing: unknown }) => unknown;
}

/** Hears of the decisions of the service and of guards. It can change none. */
export interface DecisionObserver {
  checked(
    scope: AbilityScope,
    check: CheckArguments,
    decision: AbilityDecision,
    source?: CheckSource,
  ): void;
  /** Gives the same steps, and hears through them if the guard times out. It runs in the guard's injection context. */
  aroundGuard<S extends ObservedSteps>(steps: S): S;
}

/** `withDecisionListener()` provides it. Without that, an app bundles nothing but this token. */
export const DECISION_OBSERVER = new InjectionToken<DecisionObserver>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'DECISION_OBSERVER' : '',
);
