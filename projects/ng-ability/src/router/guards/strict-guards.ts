import { InjectionToken, type Injector } from '@angular/core';
import type { GuardResult } from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import type { Eventual } from '../observables';
import type { GuardCall } from './guard-watcher';

/** Where guards are stricter under `provideAuthorization()`. */
export interface StrictGuards {
  /** The denial of a guard whose thing is missing, if that is one. */
  refuseThing(thing: unknown, call: GuardCall): AbilityDecision | undefined;
  /** The result of a `canMatch` guard that has timed out, or whose check has failed. */
  refuseNavigation(injector: Injector): Eventual<GuardResult>;
}

export const STRICT_GUARDS = new InjectionToken<StrictGuards>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'STRICT_GUARDS' : '',
);
