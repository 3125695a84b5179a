import {
  createEnvironmentInjector,
  EnvironmentInjector,
  type EnvironmentProviders,
  type Provider,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type AbilityClass, NgAbilityError, NgAbilityService } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import { AbilityTestingController } from './ability-testing-controller';
import { provideAbilityTesting } from './provide-ability-testing';
import { toTable } from './to-table';

/** What {@link permissionMatrix} runs. */
export interface PermissionMatrixOptions {
  /** The abilities and global abilities that make up the policy. */
  readonly abilities: readonly AbilityClass[];
  /** A column for each user, by name. */
  readonly users: Readonly<Record<string, unknown>>;
  /** By name: a key, a class, a thing, or a pair of a key and a thing. */
  readonly subjects: Readonly<
    Record<string, string | object | readonly [string | object, unknown]>
  >;
  /** A row for each of these on each subject. */
  readonly actions: readonly string[];
  /** What the abilities inject, beyond what the `TestBed` provides. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
}

/**
 * Runs the real abilities over users × subjects × actions, and returns a Markdown table of the
 * outcomes. Keep it as a snapshot, and a change of policy shows in review as a diff.
 *
 * ```ts
 * const table = permissionMatrix({
 *   abilities: [ArticleAbility],
 *   users: { guest: null, editor },
 *   subjects: { draft },
 *   actions: ['view', 'edit'],
 * });
 * expect(table).toMatchSnapshot();
 * ```
 *
 * The abilities run in a scope below the `TestBed`. If one makes a check through a service of yours that
 * injects `NgAbilityService`, or reads a `computed` check from one, list that service in
 * `providers`, so that it sees the column's user.
 */
export function permissionMatrix(options: PermissionMatrixOptions): string {
  const { abilities, users, subjects, actions, providers = [] } = options;
  if (![Object.keys(users), Object.keys(subjects), actions].every((list) => list.length)) {
    throw new NgAbilityError(
      'invalid-option',
      'permissionMatrix() needs at least one user, one subject and one action.',
    );
  }
  const injector = createEnvironmentInjector(
    [...abilities, ...providers, provideAbilityTesting({ abilities })],
    TestBed.inject(EnvironmentInjector),
  );
  try {
    const service = injector.get(NgAbilityService);
    const controller = injector.get(AbilityTestingController);
    const rows = Object.entries(subjects).flatMap(([name, entry]) => {
      const [subject, thing] = (Array.isArray(entry) ? entry : [entry]) as [object, unknown];
      return actions.map((action) => [
        name,
        action,
        ...Object.values(users).map((user) => {
          controller.setUser(user);
          const { outcome, ability, error } = service.explain(subject, action, thing);
          if (error instanceof NgAbilityError && error.code === 'cached-check') {
            throw sharedCacheError(ability);
          }
          return outcome === 'denied' ? '-' : outcome;
        }),
      ]);
    });
    return toTable(['subject', 'action', ...Object.keys(users)], rows);
  } finally {
    injector.destroy();
  }
}

function sharedCacheError(ability: AbilityClass | undefined): NgAbilityError {
  return new NgAbilityError(
    'cached-check',
    `${ɵclassName(ability)} reads a computed() check from a service of the TestBed, which knows nothing ` +
      "of the matrix's users. List that service in the `providers` of permissionMatrix().",
  );
}
