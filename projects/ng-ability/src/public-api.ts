export type { Ability, AbilityClass, AbilityMatcher, AbilitySubject } from './definition/ability';
export type {
  AbilityAction,
  AbilityActionName,
  AbilityActions,
  AbilityActionsOf,
} from './definition/ability-actions';
export type { AbilityContext } from './definition/ability-context';
export { AbilityFor, GlobalAbility } from './definition/ability-for';
export { NgAbilityError, type NgAbilityErrorCode } from './definition/ng-ability-error';

export type { AbilityDecision, AbilityOutcome } from './decision/ability-decision';
export { AbilityDeniedError } from './decision/ability-denied-error';
export { currentMatcher, deny } from './decision/running-check';

export { NgAbilityService } from './injection/ng-ability.service';
export { type AbilityFeature, provideAbilities } from './injection/provide-abilities';
export { ABILITY, ABILITY_CONTEXT } from './injection/tokens';
export { NgAbilityModule } from './ng-ability.module';

export type { AbilityTemplateContext } from './template/ability-view';
export { CanActDirective } from './template/can-act.directive';
export { CanPipe } from './template/can.pipe';
export { CannotActDirective } from './template/cannot-act.directive';

export { withGuardTimeout } from './router/guards/guard-timeout';
export {
  type AbilityThingResolver,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
} from './router/guards/guards';
export { withLiveGuards } from './router/live-guards/live-guards';
export {
  ABILITY_UNAUTHORIZED_HANDLER,
  AbilityGuardUnauthorizedError,
  type AbilityUnauthorizedHandler,
  cancelAbilityUnauthorizedHandler,
  redirectAbilityUnauthorizedHandler,
  throwAbilityUnauthorizedHandler,
} from './router/guards/unauthorized-handlers';

export * from './private-api';
