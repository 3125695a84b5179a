import { NgAbilityError } from '../definition/ng-ability-error';
import type { AbilityDecision } from './ability-decision';
import { describeDecision } from './development/describe';

/** Thrown by `authorize()` when the check does not allow. */
export class AbilityDeniedError extends NgAbilityError {
  override name = 'AbilityDeniedError';

  constructor(readonly decision: AbilityDecision) {
    super('denied', ngDevMode && `Not authorized: ${describeDecision(decision)}`);
  }
}
