// For this project's other entry points and its inspector. None of it is supported for apps.
export { createDecision as ɵcreateDecision } from './decision/ability-decision';
export {
  className as ɵclassName,
  describeSubject as ɵdescribeSubject,
} from './decision/development/describe';
export {
  findAbility as ɵfindAbility,
  isPredicate as ɵisPredicate,
  type MatcherIndex as ɵMatcherIndex,
  type Registration as ɵRegistration,
} from './decision/matcher-index';
export type { UserSource as ɵUserSource } from './decision/check-scope';
export { unmatchedHint as ɵunmatchedHint } from './development/unmatched-hint';
export {
  ABILITY_HOOKS as ɵABILITY_HOOKS,
  type AbilityHook as ɵAbilityHook,
  type ObservedCheck as ɵObservedCheck,
} from './development/ability-hook';
export type { ObservedScope as ɵAbilityScope } from './development/observed-scope';
export type {
  DirectiveSource as ɵDirectiveSource,
  GuardSource as ɵGuardSource,
  PipeSource as ɵPipeSource,
} from './development/check-source';
export { decide as ɵdecide } from './injection/decide';
