import { ErrorHandler, type Injector } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

/** Angular's NG0200. It is what an injector throws for a provider whose factory has thrown before. */
const CIRCULAR_DEPENDENCY = -200;

/** Remembers what has gone wrong in one app, so that each fault is reported as itself, and once. */
export class FailureLog {
  /** The actions for which each ability's failure has been reported. */
  readonly #reportedActions = new Map<unknown, Set<unknown>>();
  #lastUserError: unknown;
  #lastSetUpError: unknown;

  /** Creates a part of the set-up. If that has thrown before, it throws the same error again. */
  setUp<T>(create: () => T): T {
    try {
      return create();
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code === CIRCULAR_DEPENDENCY) {
        throw this.#lastSetUpError ?? error;
      }
      this.#lastSetUpError = error;
      throw error;
    }
  }

  /** Reports a failed check, once for each ability and action. */
  checkFailed({ ability, error }: AbilityDecision, action: unknown, injector: Injector): void {
    const actions = this.#reportedActions.get(ability) ?? new Set();
    const isKnown = actions.has(action) || (!ability && error === this.#lastUserError);
    if (!isKnown && report(error, injector)) {
      this.#reportedActions.set(ability, actions.add(action));
    }
  }

  /** Reports that the user did not load. The checks that fail with this error add no report. */
  userFailed(error: unknown, injector: Injector): void {
    if (error !== this.#lastUserError) {
      this.#lastUserError = error;
      report(error, injector);
    }
  }
}

/** Returns whether there was an `ErrorHandler` to tell. */
function report(error: unknown, injector: Injector): boolean {
  try {
    const handler = injector.get(ErrorHandler);
    // Reported later: an ErrorHandler may write signals, which Angular forbids while a template runs.
    queueMicrotask(() => handler.handleError(error));
    return true;
  } catch {
    // This injector or an ancestor is destroyed. The decision still carries the error.
    return false;
  }
}
