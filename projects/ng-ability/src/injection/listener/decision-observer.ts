import { InjectionToken } from '@angular/core';
import type { AbilityDecision, DecisionRecord } from 'ng-ability/policy';
import type { AbilityScope } from '../ability-scope';
import type { CheckSource } from '../check-source';

/** The arguments of a check. */
export type CheckArguments = Pick<DecisionRecord, 'subject' | 'action' | 'thing'>;

/** Hears of the decisions of the service and of guards. It can change none. */
export interface DecisionObserver {
  checked(
    scope: AbilityScope,
    check: CheckArguments,
    decision: AbilityDecision,
    source: CheckSource | undefined,
  ): void;
  /** A guard or `whenDecided()` has stopped waiting, and its last check is still pending. */
  timedOut(scope: AbilityScope, decision: AbilityDecision, source: CheckSource): void;
}

/** `withDecisionListener()` provides it. Without that, an app bundles nothing but this token. */
export const DECISION_OBSERVER = new InjectionToken<DecisionObserver>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'DECISION_OBSERVER' : '',
);
