export { provideAuthorization } from './authorization/provide-authorization';

export {
  type Ability,
  type AbilityClass,
  type AbilityDecision,
  AbilityDeniedError,
  AbilityFor,
  type AbilityMatcher,
  type AbilityOutcome,
  type AbilitySubject,
  currentMatcher,
  type DecisionRecord,
  deny,
  GlobalAbility,
  NgAbilityError,
  type NgAbilityErrorCode,
  pending,
} from 'ng-ability/policy';

export {
  type AbilityAction,
  type AbilityActionName,
  type AbilityActions,
  type AbilityActionsOf,
  delegate,
} from './definition/ability-actions';
export type { AbilityContext } from './definition/ability-context';

export { withDecisionListener } from './injection/listener/with-decision-listener';
export { NgAbilityService } from './injection/ng-ability.service';
export { type AbilityFeature, provideAbilities } from './injection/provide-abilities';
export { ABILITY, ABILITY_CONTEXT } from './injection/tokens';
export type { UserSource } from './injection/user/user-state';
export { withUser } from './injection/user/with-user';
export { NgAbilityModule } from './ng-ability.module';

export { AbilityDirective } from './template/ability.directive';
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
export { type CanOpenContext, CanOpenDirective } from './router/links/can-open.directive';
export { filterMenu, type MenuFilter } from './router/links/filter-menu';
export { redirectToFirstOpen } from './router/links/redirect-to-first-open';
export { RouteAccess } from './router/links/route-access';
export type { RouteDecision } from './router/route-decision';
export { withLazyLinks } from './router/links/with-lazy-links';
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
