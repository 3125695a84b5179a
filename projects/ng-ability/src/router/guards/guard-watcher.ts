import { type EnvironmentInjector, InjectionToken } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  GuardResult,
  Route,
  RouterStateSnapshot,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import type { Observable } from 'rxjs';
import type { Eventual } from '../observables';
import type { handleDenial } from './handle-denial';

/** One call of a guard. */
export interface GuardCall {
  readonly config: Route | null;
  /** Absent for `canMatch`. */
  readonly activation?: readonly [route: ActivatedRouteSnapshot, state: RouterStateSnapshot];
  /** What `canMatch` knows of the route. */
  readonly match?: Pick<ActivatedRouteSnapshot, 'params'>;
  /** Development only: set for `canActivateChild`. */
  readonly isChild?: boolean;
  /** Stands in for the usual handling of a denial. */
  readonly handle?: typeof handleDenial;
  /** Absent if the guard takes no thing. */
  readonly load?: (injector: EnvironmentInjector) => Observable<unknown>;
}

/** Runs the guard's check. */
export type Ask = (thing?: unknown) => AbilityDecision;

/** Turns a decision into the guard's result. It gets no thing if time ran out before that loaded. */
export type Answer = (decision: AbilityDecision, ...things: unknown[]) => Eventual<GuardResult>;

/** Runs in the guard's injection context, and may give an `answer` to stand around the guard's own. */
export type GuardWatcher = (call: GuardCall, ask: Ask, answer: Answer) => Answer | undefined;

/** Hears of every call of a guard. `withLiveGuards()` provides it. */
export const GUARD_WATCHER = new InjectionToken<GuardWatcher>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_WATCHER' : '',
);
