import { inject, type ProviderToken } from '@angular/core';
import {
  type AbilityDecision,
  ɵrunCheck as runCheck,
  ɵrunning as running,
} from 'ng-ability/policy';
import { ABILITY_HOOKS, type AbilityHook, type ObservedCheck } from './ability-hook';
import { currentSource, withSource } from './check-source';
import { DevelopmentWarnings } from './development-warnings';
import { watchForDialogs } from './dialog-warning';
import type { ObservedScope } from './observed-scope';
import { hasSameContext } from './same-context';
import { SecondCopyWarning } from './second-copy-warning';

/**
 * Adds warnings and hooks to a scope. Production builds drop this file.
 *
 * @param token - Gives the scope of any other injector.
 */
export function observeScope<T extends ObservedScope>(
  scope: T,
  token: ProviderToken<ObservedScope>,
): T {
  const hooks = [...new Set(inject(ABILITY_HOOKS, { optional: true }))].filter((hook) => !!hook);
  const warnings = inject(DevelopmentWarnings);
  const warnIfInDialog = watchForDialogs(scope, token);
  inject(SecondCopyWarning);

  for (const hook of hooks) {
    const real = scope.context.bind(scope);
    const context = hook.context(real, scope);
    scope.realContext ??= real;
    scope.context = () => context;
  }

  scope.mayReuse = (owner, asked) => {
    const isSame = hasSameContext(scope, owner);
    if (isSame) {
      warnings.cachedCheck(asked.no.ability);
    }
    return isSame;
  };

  scope.check = (subject, action, thing, withReason, list = action) => {
    const source = currentSource();
    const observed: ObservedCheck | undefined = hooks.length
      ? { scope, subject, action, thing, source, trace: { asked: [], attempts: [] } }
      : undefined;
    const decision = observed
      ? runHooked(hooks, observed)
      : runCheck(scope, subject, action, thing, withReason);

    scope.wasQuiet = observed?.quiet;
    if (scope.wasQuiet) {
      return decision;
    }
    if (decision.outcome === 'failed') {
      scope.report(decision, action);
    } else if (decision.outcome === 'unmatched') {
      warnings.unmatched(subject, scope.index());
    } else if (!action && subject !== null && subject !== undefined) {
      warnings.invalidAction(subject, list);
    }
    const consumer = scope.consumer();
    if (
      decision.outcome === 'pending' &&
      running.asked &&
      consumer &&
      consumer !== running.consumer
    ) {
      warnings.cachedPending(running.asked.no.ability);
    }
    if (source && source.kind !== 'guard') {
      warnIfInDialog(source);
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
