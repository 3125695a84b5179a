import { computed, type Signal } from '@angular/core';
import { ɵisReady as isReady } from 'ng-ability/policy';
import type { AbilityScope } from './ability-scope';

/** Whether the scope that would decide a check is ready. */
export function readinessOf(scope: AbilityScope): Signal<boolean> {
  // Never cached, since it depends on which check is running. An outer check has found its scope ready already.
  const ready = (): boolean =>
    scope.deciding() !== scope || (!scope.injector.destroyed && isReady(scope.context()));
  return Object.assign(ready, computed(ready));
}
