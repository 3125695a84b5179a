import { InjectionToken } from '@angular/core';
import type {
  AbilityDecision,
  ɵTrace as Trace,
  ɵUserContext as UserContext,
} from 'ng-ability/policy';
import type { SourceDetails } from './source-details';
import type { ObservedScope } from './observed-scope';

/** One action on its way to the evaluator. */
export interface ObservedCheck {
  readonly scope: ObservedScope;
  readonly subject: unknown;
  readonly action: string | undefined;
  readonly thing: unknown;
  /** Absent when app code called the service. */
  readonly source: SourceDetails | undefined;
  readonly trace: Trace;
}

/** What one call of a guard has decided. */
export interface GuardDecision {
  /** As on the source of its checks. */
  readonly call: object;
  readonly name: string;
  readonly url: string;
  readonly decision: AbilityDecision;
  /** It had let the user in, and live guards have checked again. */
  readonly isLater: boolean;
}

/** How the inspector and the testing controller attach. Production builds never consult it. */
export interface AbilityHook {
  /** Stands in for the context of a scope that is opening. Calling `real` creates the app's own. */
  context(real: () => UserContext, scope: ObservedScope): UserContext;
  /** Wraps a check. Calling `next` runs the evaluator, which fills in the trace. */
  check(check: ObservedCheck, next: () => AbilityDecision): AbilityDecision;
  /** Hears what a guard has decided. */
  guard?(decision: GuardDecision): void;
  /** Whether the checks being made are the hook's own. They reach no console, listener or `ErrorHandler`. */
  isMuted?(): boolean;
}

/** A hook that is provided twice counts once, and one that is `null` stays out. */
export const ABILITY_HOOKS = new InjectionToken<readonly (AbilityHook | null)[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_HOOKS' : '',
);
