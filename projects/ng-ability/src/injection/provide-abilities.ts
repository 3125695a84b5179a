import {
  type EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  type Provider,
  type Type,
} from '@angular/core';
import {
  type AbilityClass,
  NgAbilityError,
  ɵclassName as className,
  ɵmatchersOf as matchersOf,
} from 'ng-ability/policy';
import type { AbilityContext } from '../definition/ability-context';
import { declareContext } from '../development/two-contexts-warning';
import { ABILITY_SCOPE, AbilityScope } from './ability-scope';
import { NgAbilityService } from './ng-ability.service';
import { provideByDefault } from './provide-by-default';
import { ABILITY, ABILITY_CONTEXT } from './tokens';

/** What a `withX()` function returns, to be passed to {@link provideAbilities}. */
export interface AbilityFeature {
  readonly ɵproviders: (Provider | EnvironmentProviders)[];
}

/**
 * Registers a context and abilities. In a route's `providers` it opens a scope, which sees its
 * own abilities and then its ancestors'. Several calls in one injector add up.
 *
 * ```ts
 * { path: 'billing', providers: [provideAbilities([InvoiceAbility])], children: billingRoutes }
 * ```
 *
 * A context or an ability that the app already provides stays one instance. At the root, you may
 * also provide the tokens `ABILITY` (multi) and `ABILITY_CONTEXT` by hand. `ABILITY_CONTEXT` can
 * always be injected: where no context was given, its user is `null`.
 */
export function provideAbilities(
  context: Type<AbilityContext<unknown>>,
  abilities: readonly AbilityClass[],
  ...features: AbilityFeature[]
): EnvironmentProviders;
/** Registers abilities. They get their user from `withUser()`, or else from the nearest context. */
export function provideAbilities(
  abilities: readonly AbilityClass[],
  ...features: AbilityFeature[]
): EnvironmentProviders;
export function provideAbilities(...args: unknown[]): EnvironmentProviders {
  const context = typeof args[0] === 'function' && (args.shift() as Type<unknown>);
  if (ngDevMode) {
    assertArguments(args);
  }
  const [abilities, ...features] = args as [AbilityClass[], ...AbilityFeature[]];

  return makeEnvironmentProviders([
    NgAbilityService,
    { provide: ABILITY_SCOPE, useFactory: () => new AbilityScope() },
    context ? provideInstance(ABILITY_CONTEXT, context, false) : [],
    abilities.map((ability) => [
      provideByDefault(ability),
      provideInstance(ABILITY, ability, true),
    ]),
    ngDevMode ? developmentProviders(context) : [],
    features.map((feature) => feature.ɵproviders),
  ]);
}

/** Provides the app's own instance of a class if it has one, since a copy would miss its state. */
function provideInstance(provide: unknown, type: Type<unknown>, multi: boolean): Provider[] {
  const fallback = new InjectionToken(ngDevMode ? type.name : '');
  return [
    { provide: fallback, useClass: type },
    { provide, multi, useFactory: () => inject(type, { optional: true }) ?? inject(fallback) },
  ];
}

function developmentProviders(context: Type<unknown> | false): (Provider | EnvironmentProviders)[] {
  return [
    context ? declareContext(context, className(context)) : [],
    // The inspector lists a scope before its first check.
    provideEnvironmentInitializer(() => inject(ABILITY_SCOPE)),
  ];
}

function assertArguments([abilities, ...features]: unknown[]): void {
  if (!Array.isArray(abilities) || !features.every((it) => (it as AbilityFeature)?.ɵproviders)) {
    throw new NgAbilityError(
      'invalid-option',
      'provideAbilities() takes an optional context class, an array of abilities, then features ' +
        'such as withLiveGuards(). If the context is undefined, look for a circular import.',
    );
  }
  abilities.forEach(matchersOf);
}
