import { InjectionToken, type Injector } from '@angular/core';
import type { Route } from '@angular/router';
import type { AbilityDecision } from '../../decision/ability-decision';

/** A guard's check, ready to be repeated with the thing that it resolved. */
export interface GuardCheck {
  /** Tells apart the guards of one route. */
  readonly guard: object;
  readonly config: Route | null;
  readonly isMatch: boolean;
  readonly injector: Injector;
  readonly ask: () => AbilityDecision;
}

/** Hears of every decision of a guard. `withLiveGuards()` provides it. */
export const GUARD_WATCHER = new InjectionToken<(check: GuardCheck, allowed: boolean) => void>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_WATCHER' : '',
);
