import {
  type AbilityDecision,
  type AbilitySubject,
  ɵcreateDecision as createDecision,
} from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { type CheckSource, withSource } from '../development/check-source';
import type { NgAbilityService } from './ng-ability.service';

/** Gets a decision from the service, or from a test's stub of it that has only `can`. */
export function decide(
  service: Pick<NgAbilityService, 'can'> & Partial<NgAbilityService>,
  subject: AbilitySubject,
  action: AbilityAction,
  thing: unknown,
  source?: CheckSource | null,
): AbilityDecision {
  service.ɵnext?.(source);
  if (ngDevMode && source) {
    return withSource(source, () => decide(service, subject, action, thing));
  }
  return (
    service.explain?.(subject, action, thing) ??
    createDecision(service.can(subject, action, thing) === true ? 'allowed' : 'denied')
  );
}
