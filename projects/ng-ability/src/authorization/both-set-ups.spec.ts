// What provideAuthorization() has in common with withUser() and withLiveGuards().
import { Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AbilityFor, provideAbilities, withGuardTimeout } from 'ng-ability';
import { permissionGuard } from 'ng-ability/permissions';
import { BehaviorSubject } from 'rxjs';
import {
  admin,
  composedSetUp,
  FormPage,
  startApp,
  strictSetUp,
} from '../../../../test/authorized-app';
import { inBothBuilds } from '../../../../test/build-modes';
import { page, pause } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

inBothBuilds((isDevelopment) => {
  describe.each([
    ['provideAuthorization()', strictSetUp],
    ['withUser()', composedSetUp],
  ])('under %s,', (_name, setUp) => {
    describe('a user who is emitted again, changed in place,', () => {
      it.each([
        ['a new list', ['admin'], (user) => (user.roles = [])],
        ['a changed list', ['admin'], (user) => (user.roles[0] = 'clerk')],
        ['a changed map', { admin: true }, (user) => (user.roles.admin = false)],
      ])('loses a permission by %s', async (_how, roles, change) => {
        const user$ = new BehaviorSubject({ id: 1, roles: JSON.parse(JSON.stringify(roles)) });
        const app = startApp(setUp({ user: () => user$ }));
        await app.go('/admin');
        change(user$.value);
        user$.next(user$.value);
        await pause(60);
        expect([app.menu(), app.path()]).toEqual(['', '/403']);
      });

      it.each([
        ['a changed list', ['clerk'], (user) => (user.roles[0] = 'admin')],
        ['a changed map', {}, (user) => (user.roles.admin = true)],
      ])('gains one by %s', async (_how, roles, change) => {
        const user$ = new BehaviorSubject({ id: 1, roles: JSON.parse(JSON.stringify(roles)) });
        const app = startApp(setUp({ user: () => user$ }));
        await pause();
        change(user$.value);
        user$.next(user$.value);
        await pause();
        expect(app.menu()).toBe('Admin');
      });

      it('may have become another', async () => {
        const user$ = new BehaviorSubject(admin());
        const app = startApp(setUp({ user: () => user$ }));
        await app.go('/admin');
        const input = app.find('input');
        user$.next(Object.assign(user$.value, { id: 'bob' }));
        await pause(60);
        expect([app.path(), app.find('input') === input]).toEqual(['/admin', false]);
      });
    });

    describe('a store that is loading', () => {
      async function signedIn() {
        const store = { user: signal(admin()), isLoading: signal(false) };
        const app = startApp(setUp({ user: () => store }));
        await app.go('/admin');
        return { ...app, store };
      }

      it('signs out at once with null', async () => {
        const app = await signedIn();
        app.store.isLoading.set(true);
        app.store.user.set(null);
        await pause(60);
        expect([app.path(), app.menu()]).toEqual(['/login', 'Sign in']);
      });

      it('closes the page at once for a next user who may not see it', async () => {
        const app = await signedIn();
        app.store.isLoading.set(true);
        app.store.user.set({ id: 'bob', roles: [] });
        await pause(60);
        expect(app.path()).toBe('/403');
      });

      it('closes a page behind canMatch at once with null', async () => {
        const store = { user: signal(admin()), isLoading: signal(false) };
        const app = startApp(setUp({ user: () => store }), [
          { path: 'open', component: FormPage, canMatch: [permissionGuard('admin')] },
        ]);
        await app.go('/open');
        store.isLoading.set(true);
        store.user.set(null);
        await pause(80);
        expect(app.find('input')).toBeNull();
      });

      it('still has guards wait for the user who signs in next', async () => {
        const app = await signedIn();
        app.store.isLoading.set(true);
        app.store.user.set(null);
        await pause(60);
        await app.go('/account');
        app.store.user.set(admin('bob'));
        app.store.isLoading.set(false);
        await pause(60);
        expect(app.path()).toBe('/account');
      });
    });

    it('a canMatch guard that times out says whether the next route takes over', async () => {
      const app = startApp(setUp({ user: () => signal(undefined) }, [withGuardTimeout(10)]), [
        { path: 'report', component: page('trial'), canMatch: [permissionGuard('trial')] },
        { path: 'report', component: page('full') },
      ]);
      await app.go('/report', 100);
      const isWarned = takeConsole().some((it) => it.includes('goes on to the next route'));
      const isStrict = setUp === strictSetUp;
      expect([app.text(), isWarned]).toEqual([
        isStrict ? '403' : 'full',
        isDevelopment && !isStrict,
      ]);
    });

    it('a user who stays pending draws a warning, on a page without guards', async () => {
      startApp(setUp({ user: () => new BehaviorSubject(undefined) }, [withGuardTimeout(20)]));
      await pause(80);
      const warning = expect.stringContaining('A guest must be null');
      expect(takeConsole()).toEqual(isDevelopment ? [warning] : []);
    });

    it.each([
      [[undefined, admin()], 1],
      [[null, admin()], 0],
      [[undefined, admin('bob')], 0],
    ])('a user who is followed by %j draws %i warnings', (values, count) => {
      const user$ = new BehaviorSubject(admin());
      startApp(setUp({ user: () => user$ })).explain('admin');
      values.forEach((value) => user$.next(value));
      const warning = expect.stringContaining('and then the same user again');
      expect(takeConsole()).toEqual(isDevelopment && count ? [warning] : []);
    });

    it('a user who arrives in time draws none', async () => {
      const user = signal(undefined);
      startApp(setUp({ user: () => user }, [withGuardTimeout(20)]));
      TestBed.tick();
      user.set(null);
      await pause(80);
      expect(takeConsole()).toEqual([]);
    });

    describe.each(['canActivate', 'canMatch', 'canActivateChild'])('a page behind %s', (place) => {
      async function open(first, rule = 'admin') {
        const user = signal(first);
        const onEvict = jest.fn();
        const inbox = { path: '', component: FormPage, resolve: { owner: () => user()?.id } };
        const app = startApp(setUp({ user: () => user, onEvict }), [
          {
            path: 'inbox',
            component: page('inbox'),
            [place]: [permissionGuard(rule)],
            children: [inbox],
          },
        ]);
        await app.go('/inbox');
        const become = async (next) => {
          const input = app.find('input');
          user.set(next);
          await pause(60);
          const owner = app.router.routerState.snapshot.root.firstChild.firstChild?.data['owner'];
          return [app.path(), owner, app.find('input') === input ? 'kept' : 'new'];
        };
        return { become, onEvict };
      }

      it('opens afresh for another user, and stays through a token refresh', async () => {
        const { become, onEvict } = await open(admin());
        expect(await become({ ...admin(), token: 2 })).toEqual(['/inbox', 'ann', 'kept']);
        expect(await become(admin('bob'))).toEqual(['/inbox', 'bob', 'new']);
        expect(onEvict).toHaveBeenCalledTimes(1);
      });

      it('stays with a guest who signs in, and then belongs to them', async () => {
        const { become } = await open(null, { none: 'trial' });
        expect(await become(admin())).toEqual(['/inbox', undefined, 'kept']);
        expect(await become(admin('bob'))).toEqual(['/inbox', 'bob', 'new']);
        expect(await become(null)).toEqual(['/inbox', undefined, 'new']);
      });
    });

    describe('an error in the set-up', () => {
      const mistake = new Error('No config');
      const fail = () => {
        throw mistake;
      };
      @AbilityFor('Broken')
      @Injectable()
      class BrokenAbility {
        config = fail();
        can = () => true;
      }

      it.each([
        ['the user’s function', { user: fail }],
        ['an ability’s constructor', { user: () => signal(admin()), abilities: [BrokenAbility] }],
      ])('is what every check fails with, in every scope: %s', async (_where, options) => {
        const canActivate = [permissionGuard('below')];
        const app = startApp(setUp(options), [
          { path: 'below', component: FormPage, providers: [provideAbilities([])], canActivate },
        ]);
        const errors = ['one', 'two', 'one'].map((name) => app.explain(name).error);
        await app.router.navigateByUrl('/below').catch((error) => errors.push(error));
        await pause();
        expect(app.path()).not.toBe('/below');
        expect([...new Set([...errors, ...app.errors])]).toEqual([mistake]);
      });
    });
  });
});
