import {
  createEnvironmentInjector,
  EnvironmentInjector,
  type EnvironmentProviders,
  type Provider,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { Route } from '@angular/router';
import { type AbilityClass, NgAbilityError, ɵloadRoutes, ɵcreateSurvey } from 'ng-ability';
import { AbilityTestingController } from './ability-testing-controller';
import { provideAbilityTesting } from './provide-ability-testing';
import { toTable } from './to-table';

/** What {@link auditRoutes} runs. */
export interface RouteAuditOptions {
  /** The app's routes. They are not changed. */
  readonly routes: readonly Route[];
  /** A column for each user, by name. A guest is `null`. */
  readonly users: Readonly<Record<string, unknown>>;
  /** Abilities and global abilities, beside those that `providers` or the `TestBed` register. */
  readonly abilities?: readonly AbilityClass[];
  /** Such as the app's `provideAbilities()`, and what its abilities inject. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
}

/** One page, and who gets in. */
export interface AuditedPage {
  /** Such as `/invoices/:id`. */
  readonly path: string;
  /** By user. It `depends` on a thing, on a server, or on a guard of the app's own. */
  readonly access: Readonly<Record<string, 'open' | 'denied' | 'depends'>>;
}

/** What {@link auditRoutes} found. */
export interface RouteAudit {
  /** In the order of the routes. */
  readonly pages: readonly AuditedPage[];
  /** The paths with no guard of any kind on the way. */
  readonly unguarded: readonly string[];
  /** The paths that are denied to every user. */
  readonly unreachable: readonly string[];
  /** The paths whose `data` has a key that guards take rules from, while none reads theirs. */
  readonly unread: readonly string[];
  /** All of it in Markdown, for a snapshot. */
  readonly table: string;
}

/**
 * Says who can open each page, lazy ones included. It renders nothing, and runs no resolver and no
 * guard of the app's own.
 *
 * A route's initializers run only if it has a `provideAbilities()`, which they may feed. A page in
 * a named outlet is spelt `/mail/(side:note)`, and a custom matcher `{matcher}`, which is taken to
 * match. Several matchers are numbered. Routes with one path share a row, which is unguarded if one
 * of them is. A shell without an index page has a row, and a redirect has none. A key of `data`
 * that no guard anywhere uses is not `unread`; such a page shows as `unguarded`.
 *
 * ```ts
 * const audit = await auditRoutes({ routes, abilities, users: { guest: null, editor } });
 * expect(audit.unguarded).toEqual(['/', '/login']);
 * ```
 */
export async function auditRoutes(options: RouteAuditOptions): Promise<RouteAudit> {
  const { routes, users, abilities = [], providers = [] } = options;
  if (!Array.isArray(routes) || !routes.length || !Object.keys(users ?? {}).length) {
    throw new NgAbilityError(
      'invalid-option',
      'auditRoutes() needs routes and at least one user, as in auditRoutes({ routes, users: { Guest: null } }).',
    );
  }
  const injector = createEnvironmentInjector(
    [...abilities, ...providers, provideAbilityTesting({ abilities })],
    TestBed.inject(EnvironmentInjector),
  );
  try {
    const loaded = await ɵloadRoutes(routes, injector);
    const surveyed = runInInjectionContext(injector, ɵcreateSurvey)(loaded);
    const controller = injector.get(AbilityTestingController);
    const names = Object.keys(users);
    const columns = names.map((name) => {
      controller.setUser(users[name]);
      return surveyed.map((page) => page.access());
    });
    const rows = surveyed.map((page, at) => {
      const cells = columns.map((column) => column[at]);
      const flags = {
        unguarded: page.isUnguarded,
        unreachable: cells.every((cell) => cell === 'denied'),
        unread: page.isUnread,
      };
      const notes = Object.entries(flags).flatMap(([note, isSet]) => (isSet ? note : []));
      return { path: page.path, cells, notes };
    });
    const pathsWith = (note: string): string[] =>
      rows.filter(({ notes }) => notes.includes(note)).map(({ path }) => path);
    return {
      pages: rows.map(({ path, cells }) => ({
        path,
        access: Object.fromEntries(cells.map((cell, at) => [names[at], cell])),
      })),
      unguarded: pathsWith('unguarded'),
      unreachable: pathsWith('unreachable'),
      unread: pathsWith('unread'),
      table: toTable(
        ['page', ...names, 'note'],
        rows.map(({ path, cells, notes }) => [
          path,
          ...cells.map((cell) => (cell === 'denied' ? '-' : cell)),
          notes.join(', '),
        ]),
      ),
    };
  } finally {
    injector.destroy();
  }
}
