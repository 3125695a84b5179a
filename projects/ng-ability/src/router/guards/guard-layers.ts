// A feature changes what guards do by a layer around their steps. An app without that feature bundles
// only its token.
import { InjectionToken } from '@angular/core';
import type { GuardSteps } from './guard-steps';

/** Gives the steps that a call of a guard takes instead. It runs in the guard's injection context. */
export type GuardLayer = (steps: GuardSteps) => GuardSteps;

/** Makes guards stricter. `provideAuthorization()` provides it. */
export const STRICT_GUARDS = new InjectionToken<GuardLayer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'STRICT_GUARDS' : '',
);

/** Keeps the calls of guards, to check them again. `withLiveGuards()` provides it. */
export const LIVE_GUARDS = new InjectionToken<GuardLayer>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'LIVE_GUARDS' : '',
);
