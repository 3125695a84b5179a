import { Location } from '@angular/common';
import { Component, effect, inject, provideEnvironmentInitializer } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationStart, Router } from '@angular/router';
import { canActivateAbility, canMatchAbility, withLiveGuards } from 'ng-ability';
import { ability, ann, bob, collectErrors, Session, settle, signIn } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const canActivate = [canActivateAbility('Vault', 'open')];
const canMatch = [canMatchAbility('Vault', 'open')];
const vault = { path: 'vault', component: page('vault'), canActivate };
const aside = { ...vault, outlet: 'side' };
const user = () => inject(Session).abilityContext() as { id: string };

async function open(url, routes, onDenied: () => unknown = () => false) {
  const { errors, provider } = collectErrors();
  const app = routedApp(routes, {
    abilities: [ability('Vault', (it) => it === ann)],
    features: [withLiveGuards()],
    providers: [handler(onDenied), provider],
  });
  await app.go(url);
  await settle();
  return { ...app, errors };
}

describe('an excuse', () => {
  it.each(['/vault', '/'])(
    'is for the user whom the handler was asked about, from %s',
    async (url) => {
      const app = await open(url, [vault], () => {
        const isBob = user() === bob;
        return pause(40).then(() => isBob);
      });
      app.session.abilityContext.set(bob);
      app.go('/vault');
      await pause();
      app.session.abilityContext.set(null);
      await pause(150);
      await settle();
      expect(app.text()).toBe('home');
    },
  );

  it('does not pass between users who hide their state from JSON', async () => {
    class Account {
      readonly #id;
      constructor(id) {
        this.#id = id;
      }
      get id() {
        return this.#id;
      }
    }
    const app = await open('/vault', [vault], () => user().id === 'support');
    await signIn(new Account('support'));
    expect(app.text()).toBe('vault');
    await signIn(new Account('bob'));
    expect(app.text()).toBe('home');
  });

  it.each(['/', '/vault'])('outlasts a resolver that refreshes the user, from %s', async (url) => {
    let seen = 0;
    const resolve = { me: () => inject(Session).abilityContext.set({ ...bob, seen: ++seen }) };
    const app = await open(
      '/',
      [{ ...vault, children: [{ path: 'me', component: page('me'), resolve }] }],
      () => true,
    );
    await signIn(bob);
    await app.go(url);
    await app.go('/vault/me');
    await settle();
    expect(app.text()).toBe('vault me');
  });

  it('is not what router.navigate() resolves to', async () => {
    const app = await open('/(side:vault)', [aside], () => inject(Router).navigate(['/login']));
    await signIn(null);
    await settle();
    expect(app.router.url).not.toContain('vault');
  });
});

describe('a page that holds the user', () => {
  const canDeactivate = [() => false];

  it.each([[[]], [canActivate]])('does not keep a denied outlet open (%#)', async (guards) => {
    const draft = { path: 'draft', component: page('draft'), canActivate: guards, canDeactivate };
    const app = await open('/draft(side:vault)', [draft, aside]);
    await signIn(null);
    await settle();
    expect(app.router.url).toBe('/draft');
  });

  it('shows no other record by a matrix parameter', async () => {
    const route = { ...vault, canDeactivate, runGuardsAndResolvers: 'pathParamsChange' };
    const app = await open('/vault;id=1', [route]);
    await signIn(null);
    await app.go('/vault;id=2');
    expect(app.router.url).toBe('/vault;id=1');
  });
});

it('reports why an eviction failed', async () => {
  const error = new Error('no chunk');
  const broken = { path: '', pathMatch: 'full', loadComponent: () => Promise.reject(error) };
  const app = await open('/vault', [vault, broken]);
  await signIn(null);
  await settle();
  expect([app.text(), app.errors[0]]).toEqual(['', error]);
});

it('replaces a rewritten address when a rematch redirects', async () => {
  const routes = [
    { path: 'vault', component: page('vault'), canMatch },
    { path: 'vault', redirectTo: 'login' },
  ];
  await open('/vault', routes);
  TestBed.inject(Location).replaceState('/vault?page=2');
  await signIn(null);
  expect(TestBed.inject(Location).path()).toBe('/login');
});

it('comes to rest, outside, when a page undoes every rematch', async () => {
  @Component({ template: 'vault' })
  class Fickle {
    user = inject(Session).abilityContext;
    constructor() {
      this.user.set(bob);
    }
    // eslint-disable-next-line @angular-eslint/use-lifecycle-interface
    ngOnDestroy() {
      this.user.set(ann);
    }
  }
  const app = await open('/', [
    { path: 'vault', component: Fickle, canMatch },
    { path: 'vault', component: page('closed') },
  ]);
  let navigations = 0;
  app.router.events.subscribe((event) => event instanceof NavigationStart && navigations++);
  await app.go('/vault');
  for (let seen = 0; seen !== navigations && navigations < 100; await settle()) seen = navigations;
  expect(navigations).toBeLessThan(40);
  expect(app.text()).not.toBe('vault');
});

it('closes a page at a sign-out that makes an effect of the app throw', async () => {
  const app = routedApp([vault], {
    abilities: [ability('Vault', (it) => it === ann)],
    features: [withLiveGuards()],
    providers: [
      handler(() => false),
      provideEnvironmentInitializer(() => {
        const { abilityContext } = inject(Session);
        effect(() => abilityContext().id);
      }),
    ],
  });
  await app.go('/vault');
  await settle();
  expect(app.text()).toBe('vault');

  app.session.abilityContext.set(null);
  expect(() => TestBed.tick()).toThrow(TypeError);
  await settle();
  expect(app.text()).toBe('home');
});
