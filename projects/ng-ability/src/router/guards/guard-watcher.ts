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
  /** Set for `canActivateChild`. A guard without a thing sets it in development only. */
  readonly isChild?: boolean;
  /** Stands in for the usual handling of a denial. */
  readonly handle?: typeof handleDenial;
  /** Absent if the guard takes no thing. */
  readonly load?: (injector: EnvironmentInjector) => Observable<unknown>;
}

/** Runs the guard's check. */
export type RunCheck = (thing?: unknown) => AbilityDecision;

/** What a guard has decided on. It is absent if the guard takes no thing, or timed out without it. */
export interface Loaded {
  readonly thing: unknown;
}

/** Turns a decision into the guard's result. For a denial, it runs the unauthorized handler. */
export type Conclude = (decision: AbilityDecision, loaded?: Loaded) => Eventual<GuardResult>;

/** How live guards take part in one call of a guard. */
export interface CallWatcher {
  /** Stands around the guard's own `conclude`. */
  around(conclude: Conclude): Conclude;
  /** Whether a page is showing that must close. The guard then does not wait for a refresh, if it can decide. */
  isUrgent(): boolean;
}

/** Runs in the guard's injection context. It gives nothing for a call that is no part of a navigation. */
export type GuardWatcher = (call: GuardCall, check: RunCheck) => CallWatcher | undefined;

/** Hears of every call of a guard. `withLiveGuards()` provides it. */
export const GUARD_WATCHER = new InjectionToken<GuardWatcher>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_WATCHER' : '',
);
