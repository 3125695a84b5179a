import { ErrorHandler, type Injector } from '@angular/core';
import type { AbilityDecision } from 'ng-ability/policy';

/** Angular's NG0200. It is what an injector throws for a provider whose factory has thrown before. */
const CIRCULAR_DEPENDENCY = -200;

/** Remembers what has gone wrong in one app, so that each fault is reported as itself, and once. */
export class FailureLog {
  /** By ability, the actions for which its failure has been reported. Without one, the errors too. */
  readonly #reported = new Map<unknown, Set<unknown>>();
  #lastSetUpError: unknown;

  /** Creates a part of the set-up. If that has thrown before, it throws the same error again. */
  setUp<T>(create: () => T): T {
    try {
      return create();
    } catch (error) {
      if ((error as { code?: unknown } | null)?.code !== CIRCULAR_DEPENDENCY) {
        this.#lastSetUpError = error;
      }
      throw this.#lastSetUpError ?? error;
    }
  }

  /**
   * Reports a failure, once for each ability and action. An error of the context fails every check
   * before any ability is asked, and is reported once for all of them.
   */
  report({ ability, error }: AbilityDecision, action: unknown, injector: Injector): void {
    const reported = this.#reported.get(ability) ?? new Set();
    if (reported.has(action) || reported.has(error)) {
      return;
    }
    try {
      const handler = injector.get(ErrorHandler);
      // Reported later: an ErrorHandler may write signals, which Angular forbids while a template runs.
      queueMicrotask(() => handler.handleError(error));
      this.#reported.set(ability, reported.add(action).add(ability ? action : error));
    } catch {
      // This injector or an ancestor is destroyed. The decision still carries the error.
    }
  }
}
