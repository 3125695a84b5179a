import { inject, Injectable, NgModule, provideEnvironmentInitializer } from '@angular/core';
import { RouterModule } from '@angular/router';
import {
  AbilityFor,
  canActivateAbility,
  canMatchAbility,
  provideAbilities,
  redirectToFirstOpen,
} from 'ng-ability';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { auditRoutes } from 'ng-ability/testing';
import { ability } from '../../../test/app';
import { page } from '../../../test/routed-app';
import { takeConsole } from '../../../test/strict-console';

const component = page('page');
const users = { Guest: null, Clerk: { names: ['CLERK'] }, Admin: { names: ['CLERK', 'ADMIN'] } };
const abilities = [permissionAbility({ names: (user) => user.names }), ability('Invoice')];
const audit = (...routes) => auditRoutes({ routes, abilities, users });
const rows = async (...routes) =>
  (await audit(...routes)).pages.map(
    ({ path, access }) => `${path} ${Object.values(access).join(' ')}`,
  );
const forAdmins = { canActivate: [permissionGuard('ADMIN')] };

it('lists each page with its findings, and sets nothing off', async () => {
  const calls = jest.fn();
  const routes = Object.freeze([
    { path: '', pathMatch: 'full', redirectTo: redirectToFirstOpen(['/admin', '/login']) },
    { path: 'login', loadComponent: calls, resolve: { calls } },
    Object.freeze({
      path: 'admin',
      providers: [provideEnvironmentInitializer(calls)],
      canActivate: [permissionGuard({ fromData: 'roles' })],
      data: { roles: 'CLERK' },
      loadChildren: async () => ({
        default: [
          { path: '', component },
          { path: 'keys', component, data: { roles: 'ADMIN' } },
          { path: 'typo', component, canActivate: [permissionGuard('ADMN')] },
          { path: 'own', component, canActivate: [calls] },
          { path: ':id', component, canActivate: [canActivateAbility('Invoice', 'view', calls)] },
        ],
      }),
    }),
  ]);
  const found = await auditRoutes({ routes, abilities, users });
  expect(found).toMatchObject({
    unguarded: ['/login'],
    unreachable: ['/admin/typo'],
    unread: ['/admin/keys'],
  });
  expect(found.table.split('\n').map((line) => line.replace(/ +/g, ' '))).toEqual([
    '| page | Guest | Clerk | Admin | note |',
    expect.stringMatching(/^[| -]+$/),
    '| /login | open | open | open | unguarded |',
    '| /admin | - | open | open | |',
    '| /admin/keys | - | open | open | unread |',
    '| /admin/typo | - | - | - | unreachable |',
    '| /admin/own | - | depends | depends | |',
    '| /admin/:id | - | depends | depends | |',
  ]);
  expect(calls).not.toHaveBeenCalled();
});

it('does not take the page on which a refused user ends for the one that refused', async () => {
  const canMatch = [canMatchAbility('permission', 'ADMIN')];
  expect(await rows({ path: 'admin', component, canMatch }, { path: '**', component })).toEqual([
    '/admin denied denied open',
    '/** open open open',
  ]);
});

it('finds a page that an earlier route shadows', async () => {
  expect((await audit({ path: ':id', component }, { path: 'new', component })).unreachable).toEqual(
    ['/new'],
  );
});

it('names outlets and matchers, and counts canLoad', async () => {
  expect(
    await rows(
      {
        path: 'mail',
        component,
        children: [{ path: 'note', outlet: 'side', component, ...forAdmins }],
      },
      { matcher: () => null, component, ...forAdmins },
      { path: 'old', canLoad: [() => true], loadChildren: async () => [{ path: '', component }] },
    ),
  ).toEqual([
    '/mail open open open',
    '/mail/(side:note) denied denied open',
    '/{matcher} denied denied open',
    '/old depends depends depends',
  ]);
});

it('asks the abilities of a lazy NgModule, with what its initializer sets up', async () => {
  @Injectable()
  class Plan {
    isPro = false;
  }
  @AbilityFor('Report')
  class ReportAbility {
    plan = inject(Plan);
    can = (user) => !!user && this.plan.isPro;
  }
  const Lazy = NgModule({
    imports: [
      RouterModule.forChild([
        { path: '', component, canActivate: [canActivateAbility('Report', 'view')] },
      ]),
    ],
    providers: [
      Plan,
      provideAbilities([ReportAbility]),
      provideEnvironmentInitializer(() => (inject(Plan).isPro = true)),
    ],
  })(class {});
  expect(await rows({ path: 'reports', loadChildren: async () => Lazy })).toEqual([
    '/reports denied open open',
  ]);
});

it('stops at a tree that loads itself', async () => {
  const folder = [
    { path: '', component },
    { path: ':name', loadChildren: async () => folder },
  ];
  expect(await rows(...folder)).toEqual([
    '/ open open open',
    '/:name open open open',
    '/:name/:name depends depends depends',
  ]);
});

it('names a lazy route that fails to load, and what it lacks', async () => {
  await expect(
    audit({ path: 'a', loadChildren: () => Promise.reject(new Error('gone')) }),
  ).rejects.toThrow('routes of /a: Error: gone');
  await expect(audit()).rejects.toThrow('needs routes');
});

describe('unusual routes', () => {
  const Page = page('page');
  const audit = (routes) => auditRoutes({ routes, users: { Guest: null } });
  const paths = async (routes) => (await audit(routes)).pages.map(({ path }) => path);

  it('gives each matcher a row', async () => {
    const matching = () => ({ matcher: () => null, component: Page });
    const { unguarded } = await audit([matching(), { ...matching(), canActivate: [() => true] }]);
    expect(unguarded).toEqual(['/{matcher 1}']);
  });

  it.each([undefined, { routes: [] }])('refuses a lazy route that loads %j', async (loaded) => {
    await expect(audit([{ path: 'a', loadChildren: async () => loaded }])).rejects.toThrow(
      'the routes of /a: TypeError: loadChildren gave neither',
    );
  });

  it('comes to an end in a tree that builds itself', async () => {
    const tree = () => [{ path: ':id', component: Page, loadChildren: async () => tree() }];
    expect(await paths(tree())).toHaveLength(4);
  });

  it('reaches paths that a URL must encode', async () => {
    const routes = ['c#', 'a(b)', '100%'].map((path) => ({ path, component: Page }));
    expect((await audit(routes)).unreachable).toEqual([]);
  });

  it('names a page on whose way something throws, and goes on', async () => {
    const matcher = () => JSON.parse('');
    const { unreachable } = await audit([
      { path: 'a', children: [{ matcher }, { path: 'b', component: Page }] },
      { path: 'c', component: Page },
    ]);
    expect([unreachable, takeConsole()]).toEqual([
      ['/a/b'],
      [expect.stringContaining('open /a/b')],
    ]);
  });
});
