import { HttpClient, httpResource } from '@angular/common/http';
import { computed, inject, resource, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { BehaviorSubject, map } from 'rxjs';
import { admin, composedSetUp, startApp, strictSetUp } from '../../../../test/authorized-app';
import { inBothBuilds } from '../../../../test/build-modes';
import { pause } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

const WRAPPERS = [
  [{ userData: null, allUserData: [] }, 'Its fields are: userData, allUserData.'],
  [{ type: 'Ready', args: false }, 'Its fields are: type, args.'],
  [{ data: { me: null }, loading: false }, 'Its fields are: data, loading.'],
  [[], 'It is an array.'],
];

const HTTP_SOURCES = [
  ['an observable', () => inject(HttpClient).get('/me')],
  ['a signal of one', () => toSignal(inject(HttpClient).get('/me'))],
  ['a promise', () => inject(HttpClient).get('/me').toPromise()],
  ['a resource', () => httpResource(() => '/me')],
  ['a resource’s value', () => httpResource(() => '/me').value],
];

inBothBuilds((isDevelopment) => {
  const warnings = (...texts) => (isDevelopment ? texts.map(expect.stringContaining) : []);

  describe('an object without a key', () => {
    it.each(WRAPPERS)('is a guest, and its fields are listed: %j', async (guest, fields) => {
      const app = startApp(strictSetUp({ user: () => signal(guest) }));
      await app.go('/account');
      expect([app.path(), app.menu(), takeConsole()]).toEqual([
        '/login',
        'Sign in',
        warnings(fields),
      ]);
    });

    it.each(WRAPPERS)('stays a user under withUser(), with a warning: %j', async (user, fields) => {
      const app = startApp(composedSetUp({ user: () => signal(user) }));
      await app.go('/account');
      expect([app.path(), takeConsole()]).toEqual(['/account', warnings(fields)]);
    });

    it.each([
      [{ id: null }, undefined, '/login'],
      [{ id: '' }, undefined, '/login'],
      [{ id: 0 }, undefined, '/account'],
      ['kim', undefined, '/account'],
      [{ me: null }, (it) => it.me?.id, '/login'],
      [{ tenant: 1 }, (it) => [it.id, it.tenant], '/login'],
      [{ id: 1 }, (it) => [it.id, it.tenant], '/account'],
      [{ id: 1 }, () => signal(null), '/login'],
    ])('is told from a user without a warning: %j', async (user, key, path) => {
      const app = startApp(strictSetUp({ user: () => signal(user), key }));
      await app.go('/account');
      expect([app.path(), app.errors]).toEqual([path, []]);
    });

    it('signs out the user before it', async () => {
      const user = signal({ me: admin() });
      const key = (it) => it.me?.id;
      const app = startApp(strictSetUp({ user: () => user, key, permissions: () => ['admin'] }));
      await app.go('/admin');
      user.set({ me: null });
      await pause(60);
      expect([app.path(), app.menu()]).toEqual(['/login', 'Sign in']);
    });
  });

  it.each([
    ['throws', (user) => user.tenant.id, TypeError],
    ['is a promise', async (user) => user.id, Error],
    ['has a function in it', (user) => [user.id, () => 1], Error],
  ])('fails every check if the key %s', async (_name, key, type) => {
    const app = startApp(strictSetUp({ user: () => signal(admin()), key }));
    await app.go('/admin');
    expect([app.path(), app.errors]).toEqual(['/403', [expect.any(type)]]);
  });

  describe.each(HTTP_SOURCES)('a failed load of %s', (_name, user) => {
    it.each([401, 403])('is a guest for the status %d', async (status) => {
      const app = startApp(strictSetUp({ user }));
      await app.go('/admin');
      await app.reply(status);
      expect([app.path(), app.menu(), app.errors]).toEqual(['/login', 'Sign in', []]);
      expect(app.explain({ none: 'trial' }).allowed).toBe(true);
    });

    it('is an outage for a 500: reported once, carried by checks, and no sign-out', async () => {
      const app = startApp(strictSetUp({ user }));
      await app.go('/paid');
      await app.reply(500);
      const decisions = ['admin', 'other', { none: 'trial' }, { signedIn: false }].map(app.explain);
      await pause();
      expect([app.path(), app.menu(), app.errors.length]).toEqual(['/403', '', 1]);
      expect((app.errors[0].cause ?? app.errors[0]).status).toBe(500);
      expect(decisions.map(({ outcome, error }) => [outcome, error])).toEqual(
        Array(4).fill(['failed', app.errors[0]]),
      );
    });

    it('stays a guest under withUser(), but leaves a trace and does not pass none', async () => {
      const app = startApp(composedSetUp({ user }));
      await app.go('/paid');
      await app.reply(503);
      expect([app.path(), app.menu(), app.errors]).toEqual(['/login', 'Sign in', []]);
      for (const rule of ['admin', ['admin', 'other']]) {
        expect(app.explain(rule)).toMatchObject({ outcome: 'denied', error: expect.anything() });
      }
      expect(takeConsole()).toEqual(warnings('The user failed to load'));
    });
  });

  it('reports a bug in the app’s own map(), also on a page without checks', async () => {
    const token$ = new BehaviorSubject({ sub: 1 });
    const app = startApp(strictSetUp({ user: () => token$.pipe(map((it) => admin(it.sub))) }));
    await app.go('/admin');
    token$.next(null);
    await pause(60);
    expect([app.path(), app.errors]).toEqual(['/403', [expect.any(TypeError)]]);
  });

  it('reports a load that fails with nothing', async () => {
    const app = startApp(strictSetUp({ user: () => Promise.reject(undefined) }));
    await app.go('/paid');
    expect([app.path(), app.errors.map((it) => it.code)]).toEqual(['/403', ['no-answer']]);
  });

  it('finds the status of an error that a resource has wrapped', async () => {
    const loader = () => Promise.reject({ status: 401 });
    const app = startApp(strictSetUp({ user: () => resource({ loader }) }));
    await app.go('/admin', 60);
    expect([app.path(), app.errors]).toEqual(['/login', []]);
  });

  it('reports each outage, and recovers from it', async () => {
    const isDown = signal(false);
    const user = computed(() => (isDown() ? JSON.parse('down') : admin()));
    const app = startApp(strictSetUp({ user: () => user }));
    const menus = [];
    for (const next of [true, false, true]) {
      isDown.set(next);
      await pause();
      menus.push(app.menu());
    }
    expect([menus, app.errors.length]).toEqual([['', 'Admin', ''], 2]);
  });

  describe('a resource', () => {
    async function signedIn(first = admin()) {
      let me;
      const tenant = signal('north');
      const user = () => (me = httpResource(() => ({ url: '/me', headers: { tenant: tenant() } })));
      const app = startApp(strictSetUp({ user }));
      await app.go('/admin');
      await app.reply(first);
      return { ...app, me, tenant };
    }

    it('keeps its user and their form through failed reloads, and reports each', async () => {
      const app = await signedIn();
      const input = app.find('input');
      for (const answer of [500, 502, admin()]) {
        app.me.reload();
        await app.reply(answer);
        expect([app.menu(), app.find('input') === input]).toEqual(['Admin', true]);
      }
      expect(app.errors.map((it) => it.status)).toEqual([500, 502]);
    });

    it('signs out when a reload ends in a 401, also after an outage', async () => {
      const app = await signedIn();
      for (const status of [500, 401]) {
        app.me.reload();
        await app.reply(status);
      }
      expect([app.path(), app.menu()]).toEqual(['/login', 'Sign in']);
    });

    it('keeps nobody when a new request fails', async () => {
      const app = await signedIn();
      app.tenant.set('south');
      await app.reply(500);
      expect([app.path(), app.explain('admin').outcome]).toEqual(['/403', 'failed']);
    });

    it('has guards wait for the reload after an outage', async () => {
      const app = await signedIn(500);
      app.me.reload();
      await app.go('/admin');
      expect(app.menu()).toBe('');
      await app.reply(admin());
      expect(app.path()).toBe('/admin');
    });

    it('does not send a guest to sign in again when the reload after their sign-in fails', async () => {
      const app = await signedIn(401);
      app.me.reload();
      await app.go('/admin');
      await app.reply(500);
      expect(app.path()).toBe('/403');
    });
  });
});
