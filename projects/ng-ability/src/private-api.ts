// For this project's other entry points and its inspector. None of it is supported for apps.
export { unmatchedHint as ɵunmatchedHint } from './development/unmatched-hint';
export {
  ABILITY_HOOKS as ɵABILITY_HOOKS,
  type AbilityHook as ɵAbilityHook,
  type GuardDecision as ɵGuardDecision,
  type ObservedCheck as ɵObservedCheck,
} from './development/ability-hook';
export type { ObservedScope as ɵAbilityScope } from './development/observed-scope';
export type { SourceDetails as ɵSourceDetails } from './development/source-details';
export {
  type CheckSource as ɵCheckSource,
  pipeSource as ɵpipeSource,
  withSource as ɵwithSource,
} from './injection/check-source';
export { decide as ɵdecide } from './injection/decide';
export { warnIn as ɵwarnIn } from './development/development-warnings';
export { createGuard as ɵcreateGuard } from './router/guards/create-guard';
export { SignalWatcher as ɵSignalWatcher } from './signals/signal-watcher';
export { WAKE_QUEUE as ɵWAKE_QUEUE } from './signals/wake-queue';
export { AbilityView as ɵAbilityView } from './template/ability-view';
export { DEFAULT_CONTEXT as ɵDEFAULT_CONTEXT } from './injection/tokens';
export { whenDecided as ɵwhenDecided } from './injection/when-decided';
export type { GuardSpec as ɵGuardSpec } from './router/guards/guard-spec';
export { runGuardAfter as ɵrunGuardAfter } from './router/guards/run-guard-after';
export { loadRoutes as ɵloadRoutes } from './router/audit/load-routes';
export {
  type SurveyedPage as ɵSurveyedPage,
  createSurvey as ɵcreateSurvey,
} from './router/audit/survey-pages';
export {
  namesNobody as ɵnamesNobody,
  readableTextOf as ɵreadableTextOf,
} from './session/key-quality';
export { givenKeyIn as ɵgivenKeyIn } from './session/user-key';
export { sessionOf as ɵsessionOf } from './session/user-session';
export {
  type NavigationResult as ɵNavigationResult,
  NavigationTracker as ɵNavigationTracker,
} from './router/navigation-tracker';
