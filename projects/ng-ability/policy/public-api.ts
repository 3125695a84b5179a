export type { Ability, AbilityClass, AbilityMatcher, AbilitySubject } from './definition/ability';
export type {
  AbilityAction,
  AbilityActionName,
  AbilityActions,
  AbilityActionsOf,
} from './definition/ability-actions';
export { AbilityFor, GlobalAbility } from './definition/ability-for';
export { NgAbilityError, type NgAbilityErrorCode } from './definition/ng-ability-error';

export type { AbilityDecision, AbilityOutcome } from './decision/ability-decision';
export { AbilityDeniedError } from './decision/ability-denied-error';
export type { DecisionRecord } from './decision/decision-record';
export { delegate } from './decision/delegate';
export { currentMatcher, deny, pending } from './decision/running-check';

export { createPolicy, type Policy, type PolicyOptions, type UserPolicy } from './create-policy';

export { permissionAbility } from './permissions/permission-ability';
export type { PermissionNames, PermissionOptions } from './permissions/permission-options';

export * from './private-api';
