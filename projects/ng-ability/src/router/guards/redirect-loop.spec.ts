import { inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, withNavigationErrorHandler, withRouterConfig } from '@angular/router';
import { canActivateAbility, redirectAbilityUnauthorizedHandler } from 'ng-ability';
import { settle } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const mayEdit = canActivateAbility('Article', 'edit');
const to = (url) => inject(Router).parseUrl(url);

function deniedApp(redirect, canActivate = [mayEdit]) {
  const codes = [];
  // Gives up in the end, so that a loop which goes unnoticed fails the test and does not hang it.
  const onDenied = jest.fn((...args) => onDenied.mock.calls.length < 200 && redirect(...args));
  const app = routedApp([{ path: 'step/:n', component: page('secret'), canActivate }], {
    providers: [handler(onDenied)],
    routerFeatures: [
      withRouterConfig({ resolveNavigationPromiseOnError: true }),
      withNavigationErrorHandler(({ error }) => void codes.push(error.code)),
    ],
  });
  return { ...app, onDenied, codes };
}

describe('redirect-loop', () => {
  it.each([
    ['two pages that redirect to each other', ({ params }) => to(`/step/${1 - params.n}`), 8],
    [
      'a return URL that grows with every hop',
      redirectAbilityUnauthorizedHandler('/step/1', { returnUrlParam: 'back' }),
      5,
    ],
    [
      'a handler that navigates by itself',
      () => {
        void inject(Router).navigateByUrl('/step/1');
        return false;
      },
      5,
    ],
    ['a chain that counts up for ever', ({ params }) => to(`/step/${+params.n + 1}`), 50],
  ])('ends %s', async (_name, redirect, hops) => {
    const app = deniedApp(redirect);
    await app.go('/step/0');
    await settle();
    expect([app.codes, app.text()]).toEqual([['redirect-loop'], '']);
    expect(app.onDenied).toHaveBeenCalledTimes(hops);
    expect(await app.go('/login')).toBe(true);
  });

  it.each([
    ['path', ({ params: { n } }) => to(n < 12 ? `/step/${+n + 1}` : '/login')],
    ['query', ({ queryParams: { n = 0 } }) => to(n < 12 ? `/step/0?n=${+n + 1}` : '/login')],
  ])('spares a chain of pages that differ in their %s', async (_name, redirect) => {
    const app = deniedApp(redirect);
    await app.go('/step/0');
    expect([app.codes, app.text()]).toEqual([[], 'login']);
  });

  it('counts a page once, however many of its guards deny', async () => {
    const app = deniedApp(() => Promise.resolve(to('/login')), Array(8).fill(mayEdit));
    await app.go('/step/0');
    expect([app.codes, app.text()]).toEqual([[], 'login']);
  });

  it('does not count guards that are called outside a navigation', async () => {
    const app = deniedApp(() => to('/login'));
    const state = app.router.routerState.snapshot;
    for (let link = 0; link < 60; link++) {
      expect(String(TestBed.runInInjectionContext(() => mayEdit(state.root, state)))).toBe(
        '/login',
      );
    }
    await app.go('/step/0');
    expect([app.codes, app.text()]).toEqual([[], 'login']);
  });
});

it('ends the loop of a handler that waits, and then navigates by itself', async () => {
  let calls = 0;
  const onDenied = async () => {
    const router = inject(Router);
    await Promise.resolve();
    if (++calls < 100) router.navigateByUrl('/closed').catch(() => undefined);
    return false;
  };
  const closed = {
    path: 'closed',
    children: [],
    canActivate: [canActivateAbility('Article', 'purge')],
  };
  await routedApp([closed], { providers: [handler(onDenied)] }).go('/closed');
  await pause(50);
  expect(calls).toBeLessThan(10);
});
