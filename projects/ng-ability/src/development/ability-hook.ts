import { InjectionToken } from '@angular/core';
import type {
  AbilityDecision,
  ɵTrace as Trace,
  ɵUserSource as UserSource,
} from 'ng-ability/policy';
import type { CheckSource } from './check-source';
import type { ObservedScope } from './observed-scope';

/** One action on its way to the evaluator. */
export interface ObservedCheck {
  readonly scope: ObservedScope;
  readonly subject: unknown;
  readonly action: string | undefined;
  readonly thing: unknown;
  /** Absent when app code called the service. */
  readonly source: CheckSource | undefined;
  readonly trace: Trace;
  /** Set by a hook whose own check this is, to keep it out of the console and the ErrorHandler. */
  quiet?: boolean;
}

/** What one call of a guard has come to. */
export interface GuardVerdict {
  /** As on the source of its checks. */
  readonly call: object;
  readonly name: string;
  readonly url: string;
  readonly decision: AbilityDecision;
  /** It had let the user in, and live guards have asked again. */
  readonly isLater: boolean;
}

/** How the inspector and the testing controller attach. Production builds never consult it. */
export interface AbilityHook {
  /** Stands in for the context of a scope that is opening. Calling `real` creates the app's own. */
  context(real: () => UserSource, scope: ObservedScope): UserSource;
  /** Wraps a check. Calling `next` runs the evaluator, which fills in the trace. */
  check(check: ObservedCheck, next: () => AbilityDecision): AbilityDecision;
  guard?(verdict: GuardVerdict): void;
}

/** A hook that is provided twice counts once, and one that is `null` stays out. */
export const ABILITY_HOOKS = new InjectionToken<readonly (AbilityHook | null)[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_HOOKS' : '',
);
