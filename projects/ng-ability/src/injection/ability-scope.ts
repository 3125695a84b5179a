import { EnvironmentInjector, ErrorHandler, inject, InjectionToken } from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import { createIndex, type MatcherIndex } from '../decision/matcher-index';
import { type CheckScope, runCheck, type UserSource } from '../decision/run-check';
import { running } from '../decision/running-check';
import { developmentScope } from '../development/development-scope';
import { ABILITY, ABILITY_CONTEXT } from './tokens';

/** The abilities and the context that one injector sees. */
export class AbilityScope implements CheckScope {
  readonly injector = inject(EnvironmentInjector);
  readonly parent: AbilityScope | null = inject(ABILITY_SCOPE, { skipSelf: true, optional: true });

  /** The actions for which each ability's failure has been reported, shared by the whole app. */
  readonly #reported: Map<unknown, Set<unknown>> = this.parent ? this.parent.#reported : new Map();
  #context: UserSource | undefined;
  #index: MatcherIndex | undefined;

  context(): UserSource {
    return (this.#context ??= this.injector.get(ABILITY_CONTEXT, null) ?? {
      abilityContext: () => null,
    });
  }

  index(): MatcherIndex {
    return (this.#index ??= createIndex(
      this.injector.get(ABILITY, [], { self: true }),
      this.parent?.index(),
    ));
  }

  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    withReason: boolean,
  ): AbilityDecision {
    const decision = runCheck(this, subject, action, thing, withReason);
    if (decision.outcome === 'failed') {
      this.report(decision, action);
    }
    return decision;
  }

  /** Tells the ErrorHandler of a failure, once for each ability and action. */
  report({ ability, error }: AbilityDecision, action: string | undefined): void {
    const actions = this.#reported.get(ability) ?? new Set();
    // A cycle fails every check in it. The outermost one reports it.
    if (!actions.has(action) && !running.cycle) {
      this.#reported.set(ability, actions.add(action));
      const handler = this.injector.get(ErrorHandler);
      // Reported later: an ErrorHandler may write signals, which Angular forbids while a template runs.
      queueMicrotask(() => handler.handleError(error));
    }
  }
}

export function createScope(): AbilityScope {
  return ngDevMode ? developmentScope(new AbilityScope()) : new AbilityScope();
}

export const ABILITY_SCOPE = new InjectionToken<AbilityScope>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_SCOPE' : '',
  { factory: createScope },
);
