// Lazy sections of 50 routes each. Every page opens for one of the users.
import '@angular/compiler';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import type { Route } from '@angular/router';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { auditRoutes } from 'ng-ability/testing';

const SECTION = 50;

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

export async function timeAudit(routeCount: number, userCount: number): Promise<number> {
  const routes = Array.from({ length: routeCount / SECTION }, (_, section): Route => ({
    path: `s${section}`,
    canMatch: [permissionGuard('enter')],
    loadChildren: async () =>
      Array.from({ length: SECTION - 1 }, (_, page) => ({
        path: `p${page}/:id`,
        canActivate: [permissionGuard(`name ${page % userCount}`)],
        children: [],
      })),
  }));
  const users = Object.fromEntries(
    Array.from({ length: userCount }, (_, id) => [id, ['enter', `name ${id}`]]),
  );
  const abilities = [permissionAbility({ names: (user: string[]) => user })];

  const start = performance.now();
  const { pages } = await auditRoutes({ routes, users, abilities });
  const elapsed = performance.now() - start;
  const open = pages.flatMap(({ access }) => Object.values(access)).filter((it) => it === 'open');
  if (open.length !== routeCount - routes.length) {
    throw new Error('The audit is wrong.');
  }
  return elapsed;
}
