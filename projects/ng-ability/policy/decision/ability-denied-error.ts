import { NgAbilityError } from '../definition/ng-ability-error';
import type { AbilityDecision } from './ability-decision';
import { describeDecision } from './development/describe';

declare const ngDevMode: unknown;

/** Thrown by `authorize()` when the check does not allow. */
export class AbilityDeniedError extends NgAbilityError {
  override name = 'AbilityDeniedError';
  declare readonly decision: AbilityDecision;

  constructor(decision: AbilityDecision) {
    super(
      'denied',
      (typeof ngDevMode === 'undefined' || !!ngDevMode) &&
        `Not authorized: ${describeDecision(decision)}`,
    );
    this.decision = decision;
  }
}
