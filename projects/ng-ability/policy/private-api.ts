// For this project's other entry points. None of it is supported for apps.
export type {
  ActionIn as ɵActionIn,
  ActionNameIn as ɵActionNameIn,
} from './definition/ability-actions';
export { matchersOf as ɵmatchersOf } from './definition/ability-for';
export {
  createDecision as ɵcreateDecision,
  DENIED as ɵDENIED,
  failed as ɵfailed,
  PENDING as ɵPENDING,
} from './decision/ability-decision';
export type {
  CheckScope as ɵCheckScope,
  UserDetails as ɵUserDetails,
  UserContext as ɵUserContext,
} from './decision/check-scope';
export { decideIn as ɵdecideIn } from './decision/decide-in';
export {
  className as ɵclassName,
  describeAction as ɵdescribeAction,
  describeDecision as ɵdescribeDecision,
  describeSubject as ɵdescribeSubject,
} from './decision/development/describe';
export { closestKey as ɵclosestKey } from './decision/development/closest-key';
export { cachedCheckMessage as ɵcachedCheckMessage } from './decision/development/failure-messages';
export type { ServerNote as ɵServerNote, Trace as ɵTrace } from './decision/development/trace';
export {
  createIndex as ɵcreateIndex,
  findAbility as ɵfindAbility,
  isPredicate as ɵisPredicate,
  type MatcherIndex as ɵMatcherIndex,
  type Registration as ɵRegistration,
} from './decision/matcher-index';
export { callAndReport as ɵcallAndReport } from './decision/decision-record';
export {
  freshly as ɵfreshly,
  isReady as ɵisReady,
  requiredFreshness as ɵrequiredFreshness,
} from './decision/freshness';
export { runCheck as ɵrunCheck } from './decision/run-check';
export {
  currentCheck as ɵcurrentCheck,
  isInsideComputed as ɵisInsideComputed,
  unsettle as ɵunsettle,
} from './decision/running-check';
export { isPlainObject as ɵisPlainObject } from './permissions/user-names';
export { SIGNED_IN as ɵSIGNED_IN } from './permissions/permission-ability';
export { withoutCover as ɵwithoutCover } from './permissions/covered';
export {
  type ListedName as ɵListedName,
  listNames as ɵlistNames,
} from './permissions/development/name-listing';
