import type { Injector } from '@angular/core';
import {
  ɵfreshly as freshly,
  ɵidentityIn as identityIn,
  ɵisReady as isReady,
} from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { NgAbilityService } from '../../injection/ng-ability.service';

/** Gives a function that tells who the user is, or `undefined` while they load or refresh. */
export function settledIdentityIn(injector: Injector): () => unknown {
  const scope = injector.get(ABILITY_SCOPE);
  const { ready }: Partial<NgAbilityService> = injector.get(NgAbilityService);
  return () => {
    try {
      // A test's stub of the service has no user.
      return !ready
        ? null
        : freshly(() => isReady(scope.context()))
          ? identityIn(scope)
          : undefined;
    } catch (error) {
      // Not pending either: the check will fail.
      return error;
    }
  };
}
