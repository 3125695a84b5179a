import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RedirectCommand, Router } from '@angular/router';
import { canActivateAbility, canActivateChildAbility } from 'ng-ability';
import { EMPTY, of } from 'rxjs';
import { handler, page, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('secret');
const mayEdit = canActivateAbility('Article', 'edit');
const deniedApp = (onDenied, guards: object = { canActivate: [mayEdit] }) =>
  routedApp([{ path: 'secret', ...guards, children: [{ path: '', component }] }], {
    providers: [handler(onDenied)],
  });

describe.each([
  ['at once', (result) => result],
  ['from a promise', (result) => Promise.resolve(result)],
  ['from an observable', (result) => of(result)],
])('a handler’s result, given %s,', (_name, wrap) => {
  it.each([[undefined], [null], [0], [1], [''], ['/login'], [['/login']], [{}]])(
    'refuses with a warning if it is %p',
    async (result) => {
      const app = deniedApp(() => wrap(result));
      expect([await app.go('/secret'), app.text()]).toEqual([false, '']);
      expect(takeConsole()).toEqual([expect.stringMatching(/handler returned .*counts as false/)]);
    },
  );

  it.each([
    ['true', () => true, 'secret'],
    ['false', () => false, ''],
    ['a UrlTree', () => inject(Router).parseUrl('/login'), 'login'],
    ['a RedirectCommand', () => new RedirectCommand(inject(Router).parseUrl('/403')), '403'],
  ])('is followed without a warning if it is %s', async (_name, result, text) => {
    const app = deniedApp(() => wrap(result()));
    await app.go('/secret');
    expect(app.text()).toBe(text);
  });
});

describe('a handler', () => {
  it('does not say yes with the true of router.navigate()', async () => {
    let result;
    const remember = async (route, state) => (result = await mayEdit(route, state));
    const app = deniedApp(() => inject(Router).navigate(['/login']), { canActivate: [] });
    await app.go('/secret');
    const { snapshot } = app.router.routerState;
    await TestBed.runInInjectionContext(() => remember(snapshot.root.firstChild, snapshot));
    expect([result, app.text()]).toEqual([false, 'login']);
  });

  it('refuses if its observable completes empty', async () => {
    const app = deniedApp(() => EMPTY);
    expect([await app.go('/secret'), app.text()]).toEqual([false, '']);
  });

  it('that returns nothing refuses for canActivateChild too, and is warned of once', async () => {
    const canActivateChild = [canActivateChildAbility('Article', 'edit')];
    const app = deniedApp(() => undefined, { canActivateChild });
    expect([await app.go('/secret'), await app.go('/secret')]).toEqual([false, false]);
    expect(takeConsole()).toEqual([expect.stringContaining('returned undefined')]);
  });

  it('keeps its promise a promise, for a guard of the app’s that awaits ours', async () => {
    const awaiting = async (route, state) => (await mayEdit(route, state)) !== false;
    const app = deniedApp(async () => false, { canActivate: [awaiting] });
    expect(await app.go('/secret')).toBe(false);
  });
});
