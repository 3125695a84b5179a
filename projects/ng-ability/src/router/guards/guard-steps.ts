import type { EnvironmentInjector } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  GuardResult,
  Route,
  RouterStateSnapshot,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import type { Observable } from 'rxjs';
import type { Eventual } from '../observables';
import type { GuardSpec } from './guard-spec';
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

/** The steps of one call of a guard. */
export interface GuardSteps {
  readonly spec: GuardSpec;
  readonly call: GuardCall;
  /** Gives the first fresh decision that is not pending, or a pending one if time runs out. */
  readonly wait: (decideNow: () => AbilityDecision) => Eventual<AbilityDecision>;
  readonly check: RunCheck;
  readonly conclude: Conclude;
}

/** Takes one call of a guard through its steps. */
export type GuardCourse = (
  steps: GuardSteps,
  injector: EnvironmentInjector,
) => Eventual<GuardResult>;
