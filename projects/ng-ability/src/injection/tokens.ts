import { InjectionToken } from '@angular/core';
import type { Ability } from '../definition/ability';
import type { AbilityContext } from '../definition/ability-context';

/** The abilities of an injector, as a multi provider. `provideAbilities()` fills it. */
export const ABILITY = new InjectionToken<readonly Ability<unknown>[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY' : '',
);

/** The context that supplies the user. The nearest one applies. */
export const ABILITY_CONTEXT = new InjectionToken<AbilityContext<unknown>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ABILITY_CONTEXT' : '',
);
