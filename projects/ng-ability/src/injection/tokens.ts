import { inject, InjectionToken, signal } from '@angular/core';
import type { Ability } from 'ng-ability/policy';
import type { AbilityContext } from '../definition/ability-context';

/** The abilities of an injector, as a multi provider. `provideAbilities()` fills it. */
export const ABILITY = new InjectionToken<readonly Ability<unknown>[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY' : '',
);

/** The context of an app that gives none, whatever the order of its providers. */
export const DEFAULT_CONTEXT = new InjectionToken<AbilityContext<unknown>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'DEFAULT_CONTEXT' : '',
  { factory: () => ({ abilityContext: signal(null) }) },
);

/** The context that supplies the user. The nearest one applies. If there is none, the user is `null`. */
export const ABILITY_CONTEXT: InjectionToken<AbilityContext<unknown>> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_CONTEXT' : '',
  {
    // The root's default must not hide a context that the platform provides.
    factory: () =>
      inject(ABILITY_CONTEXT, { skipSelf: true, optional: true }) ?? inject(DEFAULT_CONTEXT),
  },
);
