import { inject } from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import { runCheck } from '../decision/run-check';
import { ABILITY_HOOKS, type AbilityHook, type ObservedCheck } from './ability-hook';
import type { AbilityScope } from '../injection/ability-scope';
import { currentSource, withSource } from './check-source';
import { DevelopmentWarnings } from './development-warnings';

/** Adds warnings and hooks to a scope. Production builds drop this file. */
export function developmentScope(scope: AbilityScope): AbilityScope {
  const hooks = [...new Set(inject(ABILITY_HOOKS, { optional: true }))].filter((hook) => !!hook);
  const warnings = inject(DevelopmentWarnings);

  for (const hook of hooks) {
    const context = hook.context(scope.context.bind(scope));
    scope.context = () => context;
    hook.scopeOpened?.(scope);
  }

  scope.check = (subject, action, thing, withReason) => {
    const observed: ObservedCheck | undefined = hooks.length
      ? {
          scope,
          subject,
          action,
          thing,
          source: currentSource(),
          trace: { asked: [], attempts: [] },
        }
      : undefined;
    const decision = observed
      ? runHooked(hooks, observed)
      : runCheck(scope, subject, action, thing, withReason);

    if (observed?.quiet) {
      return decision;
    }
    if (decision.outcome === 'failed') {
      scope.report(decision, action);
    } else if (decision.outcome === 'unmatched') {
      warnings.unmatched(subject, scope.index());
    } else if (!action && subject !== null && subject !== undefined) {
      warnings.missingAction(subject);
    }
    return decision;
  };
  return scope;
}

function runHooked(hooks: readonly AbilityHook[], check: ObservedCheck, next = 0): AbilityDecision {
  const { scope, subject, action, thing, trace } = check;
  return next < hooks.length
    ? hooks[next].check(check, () => runHooked(hooks, check, next + 1))
    : // A check that an ability makes in turn comes from code, whoever started this one.
      withSource(undefined, () => runCheck(scope, subject, action, thing, true, trace));
}
