import { computed, type Signal } from '@angular/core';
import { ɵisReady as isReady } from 'ng-ability/policy';
import type { AbilityScope } from './ability-scope';

/** Whether the scope that would answer a check is ready. */
export function readinessOf(scope: AbilityScope): Signal<boolean> {
  const own = computed(() => !scope.injector.destroyed && isReady(scope.context()));
  // An outer check has found its scope ready, or it would not be asking an ability.
  return Object.assign(() => scope.answering() !== scope || own(), own);
}
