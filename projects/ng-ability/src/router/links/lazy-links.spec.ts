import { inject, InjectionToken, NgModule, provideEnvironmentInitializer } from '@angular/core';
import { RouterModule } from '@angular/router';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  provideAbilities,
  redirectToFirstOpen,
  withLazyLinks,
} from 'ng-ability';
import { ability, bob, settle, signIn } from '../../../../../test/app';
import { forAdmins, menu, show, start } from '../../../../../test/linked-app';
import { page } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('page');
const lazy = (...routes) => jest.fn(async () => routes);
const features = [withLazyLinks()];
const linkTo = (url) =>
  menu(`<a *canOpen="'${url}'; pending wait">link</a><ng-template #wait>…</ng-template>`);

describe.each([
  ['canActivate', canActivateAbility],
  ['canActivateChild', canActivateChildAbility],
  ['canMatch', canMatchAbility],
])('a refusal by %s on a lazy route', (place, create) => {
  const admin = () => ({
    path: 'admin',
    [place]: [create('Admin', 'view')],
    loadChildren: lazy({ path: '', component }),
  });

  it.each([
    ['an empty lazy route', { path: '', loadChildren: lazy() }],
    ['a lazy route with a parameter', { path: ':tenant', loadChildren: lazy() }],
    ['a ** page', { path: '**', component }],
    ['a ** redirect', { path: '**', redirectTo: () => '/login' }],
  ])('hides its links in spite of %s', (_name, sibling) => {
    const { access } = start([admin(), sibling]);
    expect([access.canOpen('/admin'), access.canOpen('/admin/members')]).toEqual([false, false]);
  });

  it('loads nothing until the guard allows', async () => {
    const [route, sibling] = [admin(), { path: '', loadChildren: lazy() }];
    start([route, sibling], { features });
    const text = await show(linkTo('/admin'));
    expect([text(), route.loadChildren.mock.calls.length]).toEqual(['', 0]);
    await signIn(bob);
    expect([
      text(),
      route.loadChildren.mock.calls.length,
      sibling.loadChildren.mock.calls.length,
    ]).toEqual(['link', 1, 0]);
  });
});

describe('withLazyLinks()', () => {
  it('is pending, loads each level once and no component, and then knows', async () => {
    const loadComponent = jest.fn(async () => component);
    const [inner, other] = [
      lazy({ path: 'c', canActivate: forAdmins.canActivate, loadComponent }),
      lazy(),
    ];
    const outer = lazy(
      { path: 'other', loadChildren: other },
      { path: 'b', loadComponent, loadChildren: inner },
    );
    const app = start([{ path: 'a', loadComponent, loadChildren: outer }], { features });
    expect(app.access.explain('/a/b/c').outcome).toBe('pending');
    const text = await show(linkTo('/a/b/c'));
    expect([text(), app.access.explain('/a/b/c').outcome]).toEqual(['', 'denied']);
    expect(loadComponent).not.toHaveBeenCalled();

    await signIn(bob);
    expect([text(), await app.go('/a/b/c')]).toEqual(['link', true]);
    expect([outer, inner, other].map((it) => it.mock.calls.length)).toEqual([1, 1, 0]);
  });

  it('loads a module under the injectors that the router would give it', async () => {
    const NAME = new InjectionToken<string>('name');
    const Own = ability('Admin', () => true);
    let seen;
    const Lazy = NgModule({
      imports: [RouterModule.forChild([{ path: '', ...forAdmins }])],
      providers: [provideAbilities([Own])],
    })(
      class {
        done = (seen = inject(NAME));
      },
    );
    const children = [{ path: 'b', loadChildren: async () => Lazy }];
    const app = start(
      [{ path: 'a', providers: [{ provide: NAME, useValue: 'above' }], children }],
      { features },
    );
    await show(linkTo('/a/b'));
    expect([seen, app.access.explain('/a/b').ability, await app.go('/a/b')]).toEqual([
      'above',
      Own,
      true,
    ]);
  });

  it('leaves a link as it is without the feature when a download fails, and does not try again', async () => {
    const loadChildren = jest.fn(() => Promise.reject(new Error('offline')));
    const app = start([{ path: 'a', loadChildren }], { features });
    const text = await show(linkTo('/a/b'));
    await signIn(bob);
    expect([text(), app.access.explain('/a/b').unknown, loadChildren.mock.calls.length]).toEqual([
      'link',
      'lazy route',
      1,
    ]);
    expect(takeConsole()).toEqual([expect.stringContaining('Links into /a stay unknown')]);
  });

  it.each(['canMatch', 'canLoad'])('loads nothing behind an app’s own %s', async (place) => {
    const loadChildren = lazy();
    const app = start([{ path: 'a', [place]: [() => false], loadChildren }], { features });
    expect(app.access.canOpen('/a/b')).toBe(true);
    await settle();
    expect(loadChildren).not.toHaveBeenCalled();
  });
});

it('runs no initializer of the routes that it has loaded', async () => {
  const initializer = jest.fn();
  const inner = [
    { path: 'a', children: [] },
    { path: 'b', providers: [provideEnvironmentInitializer(initializer)], children: [] },
  ];
  const { access } = start([{ path: 'm', loadChildren: async () => inner }], {
    features: [withLazyLinks()],
  });
  access.canOpen('/m/a');
  await settle();
  expect([access.explain('/m/a').unknown, access.canOpen('/m/a')]).toEqual([undefined, true]);
  expect(initializer).not.toHaveBeenCalled();
});

it('lets a landing page try a download again that failed for a link', async () => {
  const loadChildren = jest
    .fn(async () => [{ path: '', ...forAdmins }])
    .mockRejectedValueOnce(new Error('offline'));
  const app = start(
    [
      { path: 'home', redirectTo: redirectToFirstOpen(['/admin', '/welcome']) },
      { path: 'admin', loadChildren },
      { path: 'welcome', children: [] },
    ],
    { features: [withLazyLinks()] },
  );
  app.access.canOpen('/admin');
  await settle();
  await app.go('/home');
  expect([app.router.url, takeConsole()]).toEqual([
    '/welcome',
    [expect.stringContaining('offline')],
  ]);
});
