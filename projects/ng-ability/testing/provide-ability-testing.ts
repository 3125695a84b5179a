import { type EnvironmentProviders, makeEnvironmentProviders } from '@angular/core';
import { type AbilityClass, NgAbilityError, provideAbilities, ɵABILITY_HOOKS } from 'ng-ability';
import { AbilityTestingController } from './ability-testing-controller';
import { type AbilityTestingMode, TestingState } from './testing-state';

/** How a test starts. The {@link AbilityTestingController} changes it from there. */
export interface AbilityTestingOptions {
  /** Defaults to `'real'` if `abilities` or `user` is given, and to `'deny'` otherwise. */
  readonly mode?: AbilityTestingMode;
  /** Abilities to register, beside any that `provideAbilities()` registers. */
  readonly abilities?: readonly AbilityClass[];
  /** The user that the abilities receive. Defaults to `null`. */
  readonly user?: unknown;
  /** Defaults to `true`. */
  readonly ready?: boolean;
}

/**
 * Puts the test in charge of permissions, under the real service, directives, pipe and guards.
 * It stands in for the app's context in every scope, so that context is never created.
 *
 * ```ts
 * TestBed.configureTestingModule({ providers: [provideAbilityTesting()] });
 * TestBed.inject(AbilityTestingController).allow('Article', 'edit');
 * ```
 */
export function provideAbilityTesting(options: AbilityTestingOptions = {}): EnvironmentProviders {
  const { abilities, user = null, ready = true } = options;
  const mode = options.mode ?? (abilities || 'user' in options ? 'real' : 'deny');
  if (!['allow', 'deny', 'real'].includes(mode)) {
    throw new NgAbilityError(
      'invalid-option',
      `provideAbilityTesting() got the mode '${mode}'. Use 'allow', 'deny' or 'real'.`,
    );
  }
  if (typeof ngDevMode !== 'undefined' && !ngDevMode) {
    throw new NgAbilityError(
      'invalid-option',
      'provideAbilityTesting() needs development mode. Run the tests without optimization.',
    );
  }
  return makeEnvironmentProviders([
    provideAbilities(abilities ?? []),
    { provide: TestingState, useFactory: () => new TestingState(mode, user, ready) },
    { provide: ɵABILITY_HOOKS, useExisting: TestingState, multi: true },
    AbilityTestingController,
  ]);
}
