import {
  type AbilityDecision,
  type AbilitySubject,
  ɵcreateDecision as createDecision,
} from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { type CheckSource, withSource } from './check-source';
import type { NgAbilityService } from './ng-ability.service';

/** Makes a check for a source. The service may be a test's stub that has only `can`. */
export function decide(
  service: Pick<NgAbilityService, 'can'> & Partial<NgAbilityService>,
  subject: AbilitySubject,
  action: AbilityAction,
  thing: unknown,
  source?: CheckSource,
): AbilityDecision {
  return withSource(
    source,
    () =>
      service.explain?.(subject, action, thing) ??
      createDecision(service.can(subject, action, thing) === true ? 'allowed' : 'denied'),
  );
}
