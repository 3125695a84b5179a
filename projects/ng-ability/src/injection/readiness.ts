import { computed, type Signal } from '@angular/core';
import { ɵisReady as isReady } from 'ng-ability/policy';
import type { AbilityScope } from './ability-scope';

/** Whether the scope that would answer a check is ready. */
export function readinessOf(scope: AbilityScope): Signal<boolean> {
  // Never cached, since it depends on who asks. An outer check has found its scope ready already.
  const ready = (): boolean =>
    scope.answering() !== scope || (!scope.injector.destroyed && isReady(scope.context()));
  return Object.assign(ready, computed(ready));
}
