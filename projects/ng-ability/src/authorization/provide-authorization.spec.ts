import { Component, inject, NgModule, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterModule } from '@angular/router';
import {
  CanActDirective,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  provideAuthorization,
  withDecisionListener,
  withGuardTimeout,
} from 'ng-ability';
import { permissionGuard } from 'ng-ability/permissions';
import { BehaviorSubject, of } from 'rxjs';
import { ability, ArticleAbility, Session } from '../../../../test/app';
import { admin, FormPage, startApp, strictSetUp } from '../../../../test/authorized-app';
import { inBothBuilds } from '../../../../test/build-modes';
import { handler, page, pause } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

const clerk = { id: 'bob', roles: [] };

inBothBuilds(() => {
  describe('a refused navigation', () => {
    it.each([
      [admin(), {}, '/admin?tab=2'],
      [clerk, {}, '/403'],
      [null, {}, '/login?returnUrl=%2Fadmin%3Ftab%3D2'],
      [null, { signIn: undefined }, '/403?returnUrl=%2Fadmin%3Ftab%3D2'],
      [clerk, { forbidden: undefined }, '/'],
      [
        { id: 1, roles: 'a admin' },
        { permissions: { names: (it) => it.roles, separator: ' ' } },
        '/admin?tab=2',
      ],
    ])('of %j with %j ends at %s', async (user, options, url) => {
      const app = startApp(strictSetUp({ user: () => of(user), ...options }));
      await app.go('/admin?tab=2');
      expect(app.router.url).toBe(url);
    });
  });

  it.each([
    ['canActivate', null, '/login'],
    ['canActivate', { ...admin(), roles: [] }, '/403'],
    ['canMatch', null, '/login'],
    ['canMatch', clerk, '/403'],
  ])('a page behind %s closes when the user becomes %j', async (place, next, path) => {
    const user = signal(admin());
    const onEvict = jest.fn(() => inject(Router).url);
    const app = startApp(strictSetUp({ user: () => user, onEvict }), [
      { path: 'open', component: FormPage, [place]: [permissionGuard('admin')] },
    ]);
    await app.go('/open');
    user.set(next);
    await pause(80);
    expect([app.path(), onEvict.mock.results[0].value, app.errors]).toEqual([path, '/open', []]);
  });

  describe('signIn as a function', () => {
    const signedIn = () => [permissionGuard({ signedIn: true })];
    function start(first, routes = [], result: () => unknown = () => true) {
      const user = signal(first);
      const calls = [];
      const signIn = (url) => (inject(Session), calls.push(url), result());
      return { ...startApp(strictSetUp({ user: () => user, signIn }), routes), user, calls };
    }

    it('gets the refused URL once for each navigation, which is cancelled', async () => {
      const canActivate = [...signedIn(), permissionGuard('admin')];
      const app = start(null, [
        {
          path: 'two',
          component: FormPage,
          canActivateChild: canActivate,
          children: [{ path: '', component: FormPage }],
        },
      ]);
      await app.go('/login');
      await app.go('/two?tab=2');
      await app.go('/admin');
      expect([app.calls, app.path()]).toEqual([['/two?tab=2', '/admin'], '/login']);
    });

    it.each([
      ['throws', () => JSON.parse('no')],
      ['rejects', async () => JSON.parse('no')],
    ])('is reported if it %s', async (_name, result) => {
      const app = start(null, [], result);
      await app.go('/admin');
      expect([app.text(), app.errors.map((it) => it.name)]).toEqual(['', ['SyntaxError']]);
    });

    it('is not called for a user who lacks a permission', async () => {
      const app = start(clerk);
      await app.go('/admin');
      expect([app.calls, app.path()]).toEqual([[], '/403']);
    });

    const home = { path: '', pathMatch: 'full', component: FormPage, canActivate: signedIn() };
    const children = ['', 'admin'].map((path) => ({ path, component: FormPage }));
    it.each([
      ['an open home page', [], '/'],
      ['a guarded home page', [home], '/403'],
      [
        'a guarded shell',
        [{ path: '', component: page('shell'), canActivate: signedIn(), children }],
        '/403',
      ],
      ['canMatch', [{ path: 'admin', component: FormPage, canMatch: signedIn() }], '/'],
    ])(
      'is not called by a sign-out, with %s, but by the next visit',
      async (_name, routes, path) => {
        const app = start(admin(), routes);
        await app.go('/admin');
        app.user.set(null);
        await pause(120);
        expect([app.calls, app.path(), app.errors]).toEqual([[], path, []]);
        await app.go('/account');
        expect(app.calls).toEqual(['/account']);
      },
    );

    it('is not called when the sign-out button also navigates to a guarded home page', async () => {
      const app = start(admin(), [home]);
      await app.go('/admin');
      app.user.set(null);
      await app.go('/', 120);
      expect([app.calls, app.path()]).toEqual([[], '/403']);
    });

    it.each(['/admin', '/login'])(
      'is not called when the app goes home a while after a sign-out at %s, until a click',
      async (url) => {
        const app = start(admin(), [home]);
        await app.go(url);
        app.user.set(null);
        await pause(80);
        await app.go('/');
        expect(app.calls).toEqual([]);
        document.body.click();
        await app.go('/');
        expect(app.calls).toEqual(['/']);
      },
    );

    it('does not keep a page open for a sign-out during a refresh, with a guarded home', async () => {
      const store = { user: signal(admin()), isLoading: signal(false) };
      const signIn = jest.fn();
      const app = startApp(strictSetUp({ user: () => store, signIn }), [home]);
      await app.go('/admin');
      store.isLoading.set(true);
      store.user.set(null);
      await pause(120);
      expect([app.path(), signIn.mock.calls]).toEqual(['/403', []]);
    });
  });

  it.each([true, false])(
    'does not let canMatch fall through in an outage (open: %p)',
    async (isOpen) => {
      const user$ = new BehaviorSubject({ id: 1, roles: ['trial'] });
      const app = startApp(strictSetUp({ user: () => user$ }), [
        { path: 'report', component: page('trial'), canMatch: [permissionGuard('trial')] },
        { path: 'report', component: page('full') },
      ]);
      await app.go(isOpen ? '/report' : '/');
      user$.error({ status: 500 });
      await (isOpen ? pause(80) : app.go('/report', 80));
      expect(app.text()).toBe('403');
    },
  );

  it.each([
    [{ id: null, tenant: null }, (user) => ({ id: user.id, tenant: user.tenant }), '/login'],
    [{ id: 1, tenant: null }, (user) => ({ id: user.id, tenant: user.tenant }), '/account'],
    [{ id: '', sub: 'ann' }, undefined, '/account'],
  ])('finds who %j is', async (user, key, path) => {
    const app = startApp(strictSetUp({ user: () => of(user), key }));
    await app.go('/account');
    expect(app.path()).toBe(path);
  });

  describe('a guard whose record is missing', () => {
    function start(route) {
      const reasons = [];
      const keepReason = handler(
        (_route, _state, decision) => (reasons.push(decision.reason), false),
      );
      const setUp = strictSetUp({ user: () => of(admin()), abilities: [ability('Doc')] });
      return {
        ...startApp([setUp, keepReason], [{ path: 'doc', component: page('doc'), ...route }]),
        reasons,
      };
    }

    it.each([[() => null], [() => undefined], [async () => null], [(route) => route.data['typo']]])(
      'denies, and says so: %s',
      async (thing) => {
        const app = start({ canActivate: [canActivateAbility('Doc', 'view', thing)] });
        await app.go('/doc');
        expect([app.text(), app.reasons]).toEqual(['', ['The record was not found']]);
      },
    );

    it('is heard by a listener', async () => {
      const listener = jest.fn();
      const canActivate = [canActivateAbility('Doc', 'view', () => null)];
      const setUp = strictSetUp({ user: () => of(admin()) }, [withDecisionListener(listener)]);
      await startApp(setUp, [{ path: 'doc', component: FormPage, canActivate }]).go('/doc');
      expect(listener.mock.calls.flat().filter(({ source }) => source === 'guard')).toMatchObject([
        { subject: 'Doc', action: 'view', decision: { reason: 'The record was not found' } },
      ]);
    });

    it('does not match', async () => {
      const app = start({ canMatch: [canMatchAbility('Doc', 'view', () => null)] });
      await expect(app.router.navigateByUrl('/doc')).rejects.toThrow('NG04002');
    });

    it.each([[undefined], [() => 0], [() => ({})]])(
      'is not one with the resolver %s',
      async (thing) => {
        const app = start({ canActivate: [canActivateAbility('Doc', 'view', thing)] });
        await app.go('/doc');
        expect(app.text()).toBe('doc');
      },
    );

    it.each([
      [{}, 'doc form'],
      [null, ''],
    ])('goes by the last route’s record under canActivateChild: %j', async (doc, text) => {
      const app = start({
        canActivateChild: [canActivateChildAbility('Doc', 'view', (route) => route.data['doc'])],
        children: [
          {
            path: 'a',
            children: [{ path: 'b', component: FormPage, resolve: { doc: () => doc } }],
          },
        ],
      });
      await app.go('/doc/a/b');
      expect(app.text()).toBe(text);
    });
  });

  describe('a canMatch guard that times out', () => {
    const start = (routes) =>
      startApp(strictSetUp({ user: () => signal(undefined) }, [withGuardTimeout(10)]), routes);
    const canMatch = [permissionGuard('trial')];
    afterEach(() => void takeConsole());

    it('does not fall through to the next route', async () => {
      const app = start([
        { path: 'report', component: page('trial'), canMatch },
        { path: 'report', component: page('full') },
      ]);
      await app.go('/report', 100);
      expect(app.text()).toBe('403');
    });

    it('cancels if it stands before the forbidden page too', async () => {
      const app = start([
        { path: '', canMatch, children: [{ path: 'report', component: FormPage }] },
      ]);
      expect([await app.router.navigateByUrl('/report'), app.text(), app.errors]).toEqual([
        false,
        '',
        [],
      ]);
    });
  });
});

it('works in an app without a router', async () => {
  @Component({
    imports: [CanActDirective],
    template: `<b *canAct="'create'; on: 'Article'">New</b>`,
  })
  class App {}
  const user = signal(admin());
  TestBed.configureTestingModule({
    providers: [provideAuthorization({ user: () => user, abilities: [ArticleAbility] })],
  });
  const fixture = TestBed.createComponent(App);
  fixture.autoDetectChanges();
  await pause();
  expect(fixture.nativeElement.textContent).toBe('New');
  user.set(null);
  await pause();
  expect(fixture.nativeElement.textContent).toBe('');
});

it('works in an NgModule app', async () => {
  const user = signal(admin());
  @NgModule({
    imports: [
      RouterModule.forRoot([
        { path: 'admin', component: FormPage, canActivate: [permissionGuard('admin')] },
        { path: 'login', component: FormPage },
      ]),
    ],
    providers: [strictSetUp({ user: () => user })],
  })
  class AppModule {}
  const router = TestBed.configureTestingModule({ imports: [AppModule] }).inject(Router);
  await router.navigateByUrl('/admin');
  user.set(null);
  await pause(60);
  expect(router.url).toBe('/login?returnUrl=%2Fadmin');
});

describe('a guest who turns into a user after the first navigation', () => {
  afterEach(() => delete (navigator as { userActivation?: unknown }).userActivation);

  it.each([
    [false, [expect.stringContaining('gives null while it is still loading')]],
    [true, []],
  ])('draws a warning unless the page has been touched (%p)', async (isTouched, warnings) => {
    const userActivation = { hasBeenActive: false };
    Object.assign(navigator, { userActivation });
    const user = signal(null);
    await startApp(strictSetUp({ user: () => user })).go('/admin');
    userActivation.hasBeenActive = isTouched;
    user.set(admin());
    await pause();
    expect(takeConsole()).toEqual(warnings);
  });
});

it.each([
  [{ user: undefined }, 'user must be a function'],
  [{ user: of(null) }, 'user must be a function'],
  [{ key: 'login' }, 'key must be a function'],
  [{ permissions: ['admin'] }, 'permissions must be a function'],
  [{ abilities: ArticleAbility }, 'abilities must be an array'],
  [{ signIn: 'https://id.test/login' }, 'a function that leaves for a sign-in provider'],
  [{ forbidden: () => '/403' }, 'forbidden must be a URL'],
  [{ signin: '/login' }, 'no option signin. Did you mean signIn?'],
])('refuses the options %j', (options, message) => {
  expect(() => provideAuthorization({ user: () => of(null), ...options })).toThrow(message);
});
