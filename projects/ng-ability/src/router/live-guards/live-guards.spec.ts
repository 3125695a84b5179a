import { inject } from '@angular/core';
import { NavigationStart, RedirectCommand, Router } from '@angular/router';
import {
  canActivateAbility,
  canActivateChildAbility,
  cancelAbilityUnauthorizedHandler,
  canMatchAbility,
  redirectAbilityUnauthorizedHandler,
  throwAbilityUnauthorizedHandler,
  withLiveGuards,
} from 'ng-ability';
import {
  ann,
  Article,
  bob,
  collectErrors,
  setReady,
  settle,
  signIn,
} from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const component = page('secret');
const secret = {
  path: 'secret',
  component,
  canActivate: [canActivateAbility('Article', 'create')],
};
const matched = { path: 'secret', component, canMatch: [canMatchAbility('Article', 'create')] };

async function open(
  routes,
  {
    url = '/secret',
    onDenied = redirectAbilityUnauthorizedHandler('/403'),
    features = [withLiveGuards()],
  } = {},
) {
  const spy = jest.fn(onDenied);
  const { errors, provider } = collectErrors();
  const app = routedApp(routes, { features, providers: [handler(spy), provider] });
  await app.go(url);
  await settle();
  const navigations = [];
  app.router.events.subscribe(
    (event) => event instanceof NavigationStart && navigations.push(event.url),
  );
  return { ...app, onDenied: spy, navigations, errors };
}

describe('withLiveGuards', () => {
  it('is off unless asked for', async () => {
    const app = await open([secret], { features: [] });
    await signIn(null);
    expect(app.text()).toBe('secret');
  });

  it('runs the handler once on logout, however many guards turn, and goes where it says', async () => {
    const parent = {
      ...secret,
      canActivateChild: [canActivateChildAbility('Article', 'create')],
      children: [secret],
    };
    const app = await open([parent], { url: '/secret/secret' });
    await signIn(null);
    expect(app.text()).toBe('403');
    expect(app.onDenied).toHaveBeenCalledTimes(1);
    expect(app.onDenied.mock.calls[0][2].reason).toBe('Sign in first');
  });

  it('keeps watching a parent across child navigations, and returns to the latest URL', async () => {
    const children = ['a', 'b'].map((path) => ({ path, component }));
    const app = await open([{ ...secret, children }], {
      url: '/secret/a',
      onDenied: redirectAbilityUnauthorizedHandler('/login', { returnUrlParam: 'next' }),
    });
    await app.go('/secret/b?x=1');
    await signIn(null);
    expect(app.router.url).toBe('/login?next=%2Fsecret%2Fb%3Fx%3D1');
  });

  it('watches canActivateChild', async () => {
    const app = await open([
      {
        path: 'secret',
        canActivateChild: [canActivateChildAbility('Article', 'create')],
        children: [{ path: '', component }],
      },
    ]);
    await signIn(null);
    expect(app.text()).toBe('403');
  });

  it.each([
    ['throws', throwAbilityUnauthorizedHandler, undefined, '/'],
    ['cancels', cancelAbilityUnauthorizedHandler, { fallbackUrl: '/login' }, '/login'],
    ['redirects to nowhere', redirectAbilityUnauthorizedHandler('/nowhere'), undefined, '/'],
    [
      'redirects by command',
      async () => new RedirectCommand(inject(Router).parseUrl('/403')),
      undefined,
      '/403',
    ],
    ['navigates by itself', () => !inject(Router).navigateByUrl('/403'), undefined, '/403'],
  ])('copes with a handler that %s', async (_name, onDenied, options, url) => {
    const app = await open([secret], { onDenied, features: [withLiveGuards(options)] });
    await signIn(null);
    expect([app.router.url, app.onDenied.mock.calls.length, app.errors]).toEqual([url, 1, []]);
  });

  it('opens the page afresh for a guest whom the handler lets stay', async () => {
    const app = await open([secret], { onDenied: () => true });
    await signIn(null);
    expect([app.router.url, app.navigations, app.errors]).toEqual(['/secret', ['/secret'], []]);
  });

  it('reports a broken handler, and still leaves', async () => {
    const app = await open([secret], { onDenied: (route) => route.no.such });
    await signIn(null);
    expect([app.router.url, app.errors.length]).toEqual(['/', 1]);
  });

  it('matches a canMatch route afresh, both ways', async () => {
    const app = await open([matched, { path: 'secret', component: page('fallback') }]);
    await signIn(null);
    expect([app.text(), app.router.url]).toEqual(['fallback', '/secret']);
    await signIn(ann);
    expect(app.text()).toBe('secret');
    expect(app.onDenied).not.toHaveBeenCalled();
  });

  it('falls back when no route matches any more', async () => {
    const app = await open([matched]);
    await signIn(null);
    expect([app.text(), app.errors]).toEqual(['home', []]);
  });

  it('neither navigates nor refetches while the answers stay the same', async () => {
    const article = jest.fn(() => new Article('ann'));
    const app = await open([
      {
        ...matched,
        resolve: { article },
        canActivate: [canActivateAbility('Article', 'edit', (route) => route.data['article'])],
      },
    ]);
    await signIn({ ...ann });
    expect([app.navigations, article.mock.calls.length]).toEqual([[], 1]);
    await signIn(bob);
    expect([app.text(), article.mock.calls.length]).toEqual(['403', 2]);
  });

  it('watches the thing of the latest visit to a route', async () => {
    const guard = canActivateAbility('Article', 'edit', (route) => new Article(route.params['id']));
    const app = await open([{ path: 'secret/:id', component, canActivate: [guard] }], {
      url: '/secret/ann',
    });
    app.session.abilityContext.set(bob);
    await app.go('/secret/bob');
    await settle();
    expect(app.router.url).toBe('/secret/bob');
  });

  it('evicts no one while the context is loading', async () => {
    const app = await open([
      { ...secret, ...matched },
      { path: 'secret', component: page('fallback') },
    ]);
    await setReady(false);
    await signIn(null);
    expect(app.navigations).toEqual([]);
    await setReady(true);
    expect(app.text()).toBe('fallback');
  });

  it('forgets a page that the user has left', async () => {
    const app = await open([secret]);
    await app.go('/login');
    await signIn(null);
    expect(app.router.url).toBe('/login');
  });

  it.each([
    [true, '/slow'],
    [false, '/403'],
  ])('lets a navigation under way finish first (it succeeds: %p)', async (succeeds, url) => {
    const app = await open([
      secret,
      { path: 'slow', component, canActivate: [() => pause().then(() => succeeds)] },
    ]);
    app.go('/slow');
    await signIn(null);
    expect(app.router.url).toBe(url);
  });

  it('catches access that ends between the guard and the page', async () => {
    const app = await open(
      [{ ...secret, resolve: { slow: () => app.session.abilityContext.set(null) } }],
      { url: '/' },
    );
    await app.go('/secret');
    await settle();
    expect(app.text()).toBe('403');
  });
});
