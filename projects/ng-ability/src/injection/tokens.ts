import { inject, InjectionToken, signal } from '@angular/core';
import type { Ability } from 'ng-ability/policy';
import type { AbilityContext } from '../definition/ability-context';

/** The abilities of an injector, as a multi provider. `provideAbilities()` fills it. */
export const ABILITY = new InjectionToken<readonly Ability<unknown>[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY' : '',
);

/** The context that supplies the user. The nearest one applies. If there is none, the user is `null`. */
export const ABILITY_CONTEXT: InjectionToken<AbilityContext<unknown>> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_CONTEXT' : '',
  {
    // The root's default must not hide a context that the platform provides.
    factory: () =>
      inject(ABILITY_CONTEXT, { skipSelf: true, optional: true }) ?? {
        abilityContext: signal(null),
      },
  },
);
