import { computed, type Signal } from '@angular/core';
import { ɵisReady as isReady } from 'ng-ability/policy';
import type { AbilityScope } from './ability-scope';

/** Whether the scope that would answer a check is ready. */
export function readinessOf(scope: AbilityScope): Signal<boolean> {
  const own = (): boolean => !scope.injector.destroyed && isReady(scope.context());
  // Never cached, since it depends on who asks. An outer check has found its scope ready already.
  return Object.assign(() => scope.answering() !== scope || own(), computed(own));
}
