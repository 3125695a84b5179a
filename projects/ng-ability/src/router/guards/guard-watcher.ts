import { type EnvironmentInjector, InjectionToken } from '@angular/core';
import type { ActivatedRouteSnapshot, Route, RouterStateSnapshot } from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import type { Observable } from 'rxjs';

/** One call of a guard. */
export interface GuardCall {
  readonly config: Route | null;
  /** Absent for `canMatch`. */
  readonly activation?: readonly [route: ActivatedRouteSnapshot, state: RouterStateSnapshot];
  /** What `canMatch` knows of the route. */
  readonly match?: Pick<ActivatedRouteSnapshot, 'params'>;
  /** Stands around the handler, for a guard that may be asked twice about one route. */
  readonly share?: (handle: () => unknown) => unknown;
  /** Absent if the guard takes no thing. */
  readonly load: ((injector: EnvironmentInjector) => Observable<unknown>) | undefined;
}

/** Hears how one call of a guard ends. */
export interface GuardListener {
  /** @param things - Holds the thing, unless the guard timed out before it could load it. */
  decided(decision: AbilityDecision, things: readonly unknown[]): void;
  /** The handler is about to be asked. Returns what to call if it answers `true`. */
  handling(decision: AbilityDecision): () => void;
}

/** Runs in the guard's injection context. `ask` repeats the guard's check. */
export type GuardWatcher = (
  call: GuardCall,
  ask: (thing: unknown) => AbilityDecision,
) => GuardListener | undefined;

/** Hears of every call of a guard. `withLiveGuards()` provides it. */
export const GUARD_WATCHER = new InjectionToken<GuardWatcher>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'GUARD_WATCHER' : '',
);
