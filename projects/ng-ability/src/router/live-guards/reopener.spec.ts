import { Component, computed, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  Router,
  RouteReuseStrategy,
  RouterOutlet,
  withNavigationErrorHandler,
  withRouterConfig,
} from '@angular/router';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  withLiveGuards,
} from 'ng-ability';
import {
  ability,
  ann,
  bob,
  collectErrors,
  Session,
  setReady,
  settle,
  signIn,
} from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const eve = { id: 'eve' };
const name = (user) => user?.id ?? user?.sub ?? user?.uid ?? user?.login;

/** As a server does, it marks the record for whoever asks. Eve may not have it. */
function load() {
  const owner = name(inject(Session).abilityContext());
  return { owner, mayEdit: owner !== 'eve' };
}
const fromData = (route) => route.data['doc'];

@Component({ template: 'doc of {{ owner }} <router-outlet />', imports: [RouterOutlet] })
class DocPage {
  owner = inject(ActivatedRoute).snapshot.data['doc']?.owner ?? load().owner;
}

const doc = { path: 'doc', component: DocPage };
const guard = (thing) => [canActivateAbility('Doc', 'edit', thing)];

async function open(
  routes,
  url = '/doc',
  { features = [withLiveGuards()], providers = [], ...options } = {},
) {
  const { errors, provider } = collectErrors();
  const app = routedApp(routes, {
    abilities: [ability('Doc', (_user, _action, it) => it?.mayEdit)],
    features,
    ...options,
    providers: [handler(() => inject(Router).parseUrl('/403')), provider, providers],
  });
  await app.go(url);
  await settle();
  return { ...app, errors };
}

describe.each([
  ['its own callback', [{ ...doc, canActivate: guard(load) }]],
  ['a resolver', [{ ...doc, resolve: { doc: load }, canActivate: guard(fromData) }]],
  [
    'a parent’s resolver',
    [{ path: '', resolve: { doc: load }, children: [{ ...doc, canActivate: guard(fromData) }] }],
  ],
  [
    'canActivateChild',
    [
      {
        path: '',
        canActivateChild: [canActivateChildAbility('Doc', 'edit', load)],
        children: [doc],
      },
    ],
  ],
  [
    'canMatch',
    [
      { ...doc, canMatch: [canMatchAbility('Doc', 'edit', load)] },
      { path: 'doc', redirectTo: '403' },
    ],
  ],
])('a page whose thing came from %s', (_name, routes) => {
  it('opens afresh for the next user, and closes for one whose own thing denies', async () => {
    const app = await open(routes);
    const texts = [];
    for (const user of [bob, null, eve]) texts.push((await signIn(user), app.text()));
    expect([texts, app.errors]).toEqual([['doc of bob', 'doc of', '403'], []]);
  });

  it('does not take the next user along a navigation of the app’s own', async () => {
    const app = await open(routes);
    app.session.abilityContext.set(eve);
    await app.go('/doc?tab=2');
    expect(app.router.url).toContain('/403');
  });
});

it('offers a route that canMatch refused by another user’s thing', async () => {
  const app = await open([
    { ...doc, canMatch: [canMatchAbility('Doc', 'edit', load)] },
    { path: 'doc', component: page('teaser') },
  ]);
  await signIn(eve);
  expect(app.text()).toBe('teaser');
  await signIn(bob);
  expect(app.text()).toBe('doc of bob');
});

it.each([
  [{ sub: 'ann' }, { sub: 'eve' }],
  [{ uid: 'ann' }, { uid: 'eve' }],
])('tells %p from %p', async (one, other) => {
  const app = await open([{ ...doc, canActivate: guard(load) }]);
  await signIn(one);
  await signIn(other);
  expect(app.text()).toBe('403');
});

it('keeps the page of a user without a key, and says how to give one', async () => {
  const app = await open([{ ...doc, canActivate: guard(load) }]);
  await signIn({ login: 'kim' });
  await signIn({ login: 'kim' });
  expect(takeConsole()).toEqual([]);
  await signIn({ login: 'lee' });
  expect([app.text(), takeConsole()]).toEqual(['doc of kim', [expect.stringContaining('{ key:')]]);
});

class Opaque {
  #secret = 1;
  has = () => this.#secret;
}

it.each([
  ['a token', 'a.b.1', 'a.b.2'],
  ['an id that shows nothing', { id: new Opaque(), n: 1 }, { id: new Opaque(), n: 2 }],
])('keeps the page of a user that is %s, with a warning', async (_name, one, other) => {
  const thing = jest.fn(load);
  await open([{ ...doc, canActivate: guard(thing) }]);
  await signIn(one);
  await signIn(other);
  expect([thing.mock.calls.length, takeConsole()]).toEqual([
    2,
    [expect.stringContaining('{ key:')],
  ]);
});

it.each([[NaN], [[1n, 'north']], [{ tenant: 1 }]])('takes %p as a key', async (id) => {
  const thing = jest.fn(() => ({ mayEdit: true }));
  const app = await open([{ ...doc, canActivate: guard(thing) }]);
  await signIn({ id });
  await signIn({ id, token: 2 });
  expect([app.router.url, thing.mock.calls.length]).toEqual(['/doc', 2]);
});

it.each([
  ['a signal', (tenant) => signal(tenant)],
  ['a signal in an object', (tenant) => ({ tenant: signal(tenant) })],
  ['a map', (tenant) => new Map([['tenant', tenant]])],
  ['a set', (tenant) => new Set([tenant])],
  ['a symbol', (tenant) => Symbol(tenant)],
  ['a URL', (tenant) => new URL(`https://${tenant}.test`)],
  ['a big integer in an object', (tenant) => ({ tenant: BigInt(tenant.charCodeAt(0)) })],
  ['an object without a prototype', (tenant) => Object.assign(Object.create(null), { tenant })],
])('tells users apart by %s in their key', async (_name, wrap) => {
  const thing = jest.fn(() => ({ mayEdit: true }));
  await open([{ ...doc, resolve: {}, component: page('doc'), canActivate: guard(thing) }]);
  const loads = [];
  for (const tenant of ['north', 'north', 'south']) {
    await signIn({ id: ['kim', wrap(tenant)] });
    loads.push(thing.mock.calls.length);
  }
  expect(loads).toEqual([2, 2, 3]);
});

it('takes users whose key throws for different ones, and says so', async () => {
  const app = await open([{ ...doc, canActivate: guard(load) }]);
  const user = app.session.abilityContext;
  Object.assign(app.session, { abilityContextKey: computed(() => user().tenant.id) });
  await signIn(eve);
  expect([app.text(), takeConsole()]).toEqual(['403', [expect.stringContaining('its key threw')]]);
});

it('leaves alone the shell above, and the route’s own setting', async () => {
  const built = jest.fn();
  @Component({ template: '<router-outlet />', imports: [RouterOutlet] })
  class Shell {
    built = built();
  }
  const thing = jest.fn(load);
  const app = await open([
    { path: '', component: Shell, children: [{ ...doc, canActivate: guard(thing) }] },
  ]);
  await signIn(bob);
  await app.go('/doc?tab=2');
  expect([app.text(), built.mock.calls.length, thing.mock.calls.length]).toEqual([
    'doc of bob',
    1,
    2,
  ]);
});

it('does not get the old page back from a reuse strategy', async () => {
  class KeepAll extends BaseRouteReuseStrategy {
    kept = new Map();
    shouldDetach = () => true;
    store = (route, handle) => this.kept.set(route.routeConfig, handle);
    shouldAttach = (route) => !!this.kept.get(route.routeConfig);
    retrieve = (route) => this.kept.get(route.routeConfig);
  }
  const providers = [{ provide: RouteReuseStrategy, useValue: new KeepAll() }];
  const app = await open([{ ...doc, canActivate: guard(load) }], '/doc', { providers });
  await signIn(bob);
  expect(app.text()).toBe('doc of bob');
});

it('falls back if the thing does not load for the next user', async () => {
  const thing = jest.fn(load);
  const app = await open([{ ...doc, canActivate: guard(thing) }]);
  thing.mockReturnValue(Promise.reject(new Error('404')));
  await signIn(bob);
  expect([app.text(), app.errors]).toEqual(['home', [new Error('404')]]);
});

describe('data that a parent resolved for the previous user', () => {
  const children = [{ path: 'edit', component: page('edit'), canActivate: guard(fromData) }];
  const routes = [{ ...doc, resolve: { doc: load }, children }];

  it('opens no page below', async () => {
    const app = await open(routes);
    await signIn(eve);
    await app.go('/doc/edit');
    expect(app.router.url).toBe('/403');
  });

  it('opens none either if the user arrives during that navigation', async () => {
    const app = await open(routes);
    await setReady(false);
    const navigation = app.go('/doc/edit');
    await pause();
    app.session.abilityContext.set(eve);
    app.session.abilityContextReady.set(true);
    await navigation;
    expect(app.router.url).toBe('/403');
  });

  it('is resolved again once', async () => {
    const resolver = jest.fn(load);
    const app = await open([{ ...routes[0], resolve: { doc: resolver } }]);
    await signIn(bob);
    for (const url of ['/doc/edit', '/doc', '/doc/edit']) await app.go(url);
    expect([app.router.url, resolver.mock.calls.length]).toEqual(['/doc/edit', 2]);
  });
});

describe.each([[[]], [[withLiveGuards()]]])('a thing that is still loading (%#)', (features) => {
  const slowly = () => ((it) => pause(40).then(() => it))(load());

  it.each([
    [eve, '403'],
    [bob, 'doc of bob'],
    [{ ...ann }, 'doc of ann'],
  ])('is not taken for %p unless it is theirs', async (user, text) => {
    const routes = [{ ...doc, resolve: { doc: slowly }, canActivate: guard(fromData) }];
    const app = await open(routes, '/', { features });
    const navigation = app.go('/doc');
    await pause();
    app.session.abilityContext.set(user);
    await navigation;
    await settle();
    expect(app.text()).toBe(text);
  });

  it('does not fail the next user’s navigation by failing', async () => {
    const thing = jest.fn(load).mockImplementationOnce(() => pause(40).then(() => JSON.parse('')));
    const app = await open([{ ...doc, canActivate: guard(thing) }], '/', { features });
    const navigation = app.go('/doc');
    await pause();
    app.session.abilityContext.set(bob);
    expect(await navigation).toBe(true);
  });

  it('is not taken for the next user by a guard further on', async () => {
    const impersonate = () => (TestBed.inject(Session).abilityContext.set(eve), true);
    const children = [
      {
        path: '',
        canActivate: [impersonate],
        children: [{ ...doc, canActivate: guard(fromData) }],
      },
    ];
    const app = await open(
      [{ path: '', resolve: { doc: load }, canActivate: guard(fromData), children }],
      '/doc',
      { features },
    );
    expect(app.router.url).toBe('/403');
  });

  it('ends with an error if each load changes the user', async () => {
    let id = 0;
    const fickle = () => (TestBed.inject(Session).abilityContext.set({ id: ++id }), load());
    const codes = [];
    const routerFeatures = [
      withRouterConfig({ resolveNavigationPromiseOnError: true }),
      withNavigationErrorHandler(({ error }) => void codes.push(error.code)),
    ];
    const canMatch = [canMatchAbility('Doc', 'edit', fickle)];
    await open([{ ...doc, canMatch }], '/doc', { features, routerFeatures });
    expect(codes).toEqual(['redirect-loop']);
  });
});
