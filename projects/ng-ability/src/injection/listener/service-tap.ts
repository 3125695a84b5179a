import { InjectionToken } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

/**
 * Says who makes the next check. A production build has no `CheckSource`, so the directive's view,
 * the pipe or the guard's call stands for itself. A guard says it once more as it ends.
 */
export type Announce = (
  asker: object | null | undefined,
  end?: AbilityDecision,
  ask?: (thing: unknown) => unknown,
) => void;

/** Is called by each new service, in its injection context. It is there only with a listener. */
export const SERVICE_TAP = new InjectionToken<(service: object) => Announce>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'SERVICE_TAP' : '',
);
