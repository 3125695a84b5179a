import { inject, InjectionToken, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  Router,
  withNavigationErrorHandler,
  RedirectCommand,
  withRouterConfig,
} from '@angular/router';
import {
  AbilityGuardUnauthorizedError,
  canActivateAbility,
  canActivateChildAbility,
  cancelAbilityUnauthorizedHandler,
  canMatchAbility,
  NgAbilityError,
  NgAbilityService,
  redirectAbilityUnauthorizedHandler,
  provideAbilities,
  withGuardTimeout,
  withUser,
} from 'ng-ability';
import { BehaviorSubject, EMPTY, Subject, throwError } from 'rxjs';
import { ability, ann, Article, bob, Session, settle } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('secret');
const denied = { path: 'secret', component, canActivate: [canActivateAbility('Article', 'edit')] };

const kinds = {
  canActivate: (...args) => ({
    path: 'secret/:id',
    component,
    canActivate: [canActivateAbility(...args)],
  }),
  canActivateChild: (...args) => ({
    path: 'secret',
    canActivateChild: [canActivateChildAbility(...args)],
    children: [{ path: ':id', component }],
  }),
  canMatch: (...args) => ({ path: 'secret/:id', component, canMatch: [canMatchAbility(...args)] }),
};

describe.each(Object.entries(kinds))('%s', (_kind, guarded) => {
  const start = (args, options = {}) => {
    const app = routedApp([guarded(...args), { path: 'secret/:id', component: page('fallback') }], {
      providers: [handler(cancelAbilityUnauthorizedHandler)],
      ...options,
    });
    const enters = async (url = '/secret/ann') => {
      await app.go(url).catch(() => false);
      await settle();
      return app.text() === 'secret';
    };
    return { ...app, enters };
  };

  it.each([
    ['a value', (it) => it],
    ['a promise', (it) => pause().then(() => it)],
    ['an observable that stays open', (it) => new BehaviorSubject(it)],
  ])('decides on a thing given as %s', async (_name, wrap) => {
    const app = start([
      'Article',
      'edit',
      (route) => inject(Session) && wrap({ authorId: route.params.id }),
    ]);
    expect(await app.enters('/secret/bob')).toBe(false);
    expect(await app.enters('/secret/ann')).toBe(true);
  });

  it.each([
    ['throws', (route) => route.no.such],
    ['rejects', () => Promise.reject(new Error('boom'))],
    ['errors', () => throwError(() => new Error('boom'))],
    ['completes empty', () => EMPTY],
  ])('lets nobody in when the resolver %s', async (_name, resolver) => {
    expect(await start(['Article', 'view', resolver]).enters()).toBe(false);
  });

  it('lets the matcher pick the ability', async () => {
    expect(
      await start(['Key', 'view', () => new Article('ann')], {
        abilities: [ability(Article), ability('Key', () => false)],
      }).enters(),
    ).toBe(false);
  });

  it('works over a stub that has only can', async () => {
    const can = (_key, _action, thing) => thing === 'ann';
    const app = start(['Key', { any: ['view'] }, (route) => route.params.id], {
      providers: [{ provide: NgAbilityService, useValue: { can } }],
    });
    expect([await app.enters('/secret/bob'), await app.enters('/secret/ann')]).toEqual([
      false,
      true,
    ]);
  });

  it('waits for a late user, and loads the thing after that', async () => {
    const resolver = jest.fn(() => new Article('bob'));
    const app = start(['Article', 'edit', resolver]);
    app.session.abilityContextReady.set(false);
    const entered = app.enters();
    await pause();
    expect(resolver).not.toHaveBeenCalled();
    app.session.abilityContext.set(bob);
    app.session.abilityContextReady.set(true);
    expect(await entered).toBe(true);
  });

  it('waits again if the context goes back to loading while the thing loads', async () => {
    const thing = new Subject();
    const app = start(['Article', 'edit', () => thing]);
    const entered = app.enters();
    await pause();
    app.session.abilityContextReady.set(false);
    thing.next(new Article('ann'));
    await pause();
    app.session.abilityContextReady.set(true);
    expect(await entered).toBe(true);
  });

  it('stops waiting when the navigation is overtaken', async () => {
    const can = jest.fn(() => true);
    const app = start(['Key', 'view'], { abilities: [ability('Key', can)] });
    app.session.abilityContextReady.set(false);
    const first = app.go('/secret/ann');
    await pause();
    await app.go('/login');
    app.session.abilityContextReady.set(true);
    await settle();
    expect([await first, app.text(), can.mock.calls]).toEqual([false, 'login', []]);
  });

  it('cancels loading the thing when the navigation is overtaken', async () => {
    const thing = new Subject();
    const app = start(['Article', 'view', () => thing]);
    app.go('/secret/ann');
    await pause();
    expect(thing.observed).toBe(true);
    await app.go('/login');
    expect(thing.observed).toBe(false);
  });

  it('denies when the wait runs out', async () => {
    const app = start(['Article', 'view'], { features: [withGuardTimeout(10)] });
    app.session.abilityContextReady.set(false);
    expect(await app.enters()).toBe(false);
    expect(takeConsole()).toEqual([
      expect.stringMatching(/denied \/secret\/ann, .* had not loaded/),
    ]);
  });
});

describe('a guard', () => {
  const call = (guard) =>
    TestBed.runInInjectionContext(() =>
      guard(inject(Router).routerState.snapshot.root, { url: '/secret' }),
    );

  it('answers synchronously when there is nothing to wait for', () => {
    routedApp([]);
    expect(call(canActivateAbility('Article', 'edit', () => new Article('ann')))).toBe(true);
    expect(call(canMatchAbility('Article', 'edit'))).toBe(false);
    expect(() => call(canActivateAbility('Article', 'edit'))).toThrow(
      AbilityGuardUnauthorizedError,
    );
  });

  it.each([
    [10_000, []],
    [250, [withGuardTimeout(250)]],
    [30_000, [withGuardTimeout(30_000)]],
  ])('waits %i ms, then denies as pending', (ms, features) => {
    const app = routedApp([], {
      features,
      providers: [
        handler((_route, _state, decision) => inject(Router).parseUrl(`/${decision.outcome}`)),
      ],
    });
    app.session.abilityContextReady.set(false);
    jest.useFakeTimers();
    const results = [];
    call(canActivateAbility('Article', 'view')).subscribe((result) => results.push(String(result)));
    jest.advanceTimersByTime(ms - 1);
    expect(results).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(results).toEqual(['/pending']);
    expect(takeConsole()).toEqual([expect.stringContaining('withGuardTimeout()')]);
  });

  it('leaves no timer behind when the router stops listening', async () => {
    routedApp([]).session.abilityContextReady.set(false);
    await settle();
    jest.useFakeTimers({ doNotFake: ['queueMicrotask'] });
    const subscription = call(canActivateAbility('Article', 'view')).subscribe();
    jest.advanceTimersByTime(100);
    expect(jest.getTimerCount()).toBe(1);
    subscription.unsubscribe();
    expect(jest.getTimerCount()).toBe(0);
  });

  it.each([-1, NaN, Infinity, '5'])('refuses the timeout %p', (ms) => {
    expect(() => withGuardTimeout(ms)).toThrow(/Pass milliseconds/);
  });

  it.each([
    [undefined, [expect.stringMatching(/denied \/secret .* abilityContextReady/)]],
    [null, []],
  ])(
    'says how to wait for the user if it denies %p with no ready signal',
    async (user, warnings) => {
      const app = routedApp([denied], {
        providers: [{ provide: Session, useValue: { abilityContext: signal(user) } }],
      });
      await app.go('/secret').catch(() => false);
      expect(takeConsole()).toEqual(warnings);
    },
  );
});

describe('the unauthorized handler', () => {
  it('throws by default, with the decision and the URL', async () => {
    const events = [];
    const app = routedApp([denied], {
      routerFeatures: [withNavigationErrorHandler((event) => void events.push(event))],
    });
    await expect(app.go('/secret?a=1')).rejects.toMatchObject({
      code: 'unauthorized',
      url: '/secret?a=1',
      decision: { reason: 'Only the author may edit' },
    });
    expect(events[0].error).toBeInstanceOf(NgAbilityError);
  });

  it('can cancel', async () => {
    const app = routedApp([denied], { providers: [handler(cancelAbilityUnauthorizedHandler)] });
    await app.go('/login');
    expect([await app.go('/secret'), app.router.url]).toEqual([false, '/login']);
  });

  it('can redirect, carrying the whole refused URL', async () => {
    const app = routedApp([denied], {
      providers: [
        handler(redirectAbilityUnauthorizedHandler('/login?via=guard', { returnUrlParam: 'next' })),
      ],
    });
    await app.go('/secret?a=1&b=x%20y#top');
    expect(app.router.url).toMatch(/^\/login\?/);
    expect(app.router.routerState.snapshot.root.queryParams).toEqual({
      via: 'guard',
      next: '/secret?a=1&b=x%20y#top',
    });
  });

  it.each([
    [null, ann, '/403?next=%2Fsecret'],
    [ann, null, '/login?next=%2Fsecret'],
  ])('sends guests elsewhere, going by the user of the guard’s scope', async (root, own, url) => {
    const providers = [
      provideAbilities(
        [],
        withUser(() => signal(own)),
      ),
    ];
    const options = { guestUrl: '/login', returnUrlParam: 'next' };
    const app = routedApp([{ ...denied, providers }], {
      providers: [handler(redirectAbilityUnauthorizedHandler('/403', options))],
    });
    app.session.abilityContext.set(root);
    await app.go('/secret');
    expect(app.router.url).toBe(url);
  });

  it('comes from the route’s injector, and may inject after a wait', async () => {
    const TARGET = new InjectionToken('target');
    const providers = [
      { provide: TARGET, useValue: '/403' },
      handler(async () => inject(Router).parseUrl(inject(TARGET))),
    ];
    const app = routedApp([
      {
        path: '',
        providers,
        children: [
          { ...denied, canActivate: [canActivateAbility('Article', 'edit', () => pause())] },
        ],
      },
    ]);
    await app.go('/secret');
    expect(app.router.url).toBe('/403');
  });

  it('is never called for canMatch, where the next route takes over', async () => {
    const onDenied = jest.fn();
    const app = routedApp(
      [kinds.canMatch('Article', 'edit'), { path: 'secret/:id', component: page('fallback') }],
      { providers: [handler(onDenied)] },
    );
    await app.go('/secret/1');
    await settle();
    expect([app.text(), onDenied.mock.calls]).toEqual(['fallback', []]);
  });

  describe('beside a slower login guard listed first', () => {
    const login = () => ((router) => pause().then(() => router.parseUrl('/login')))(inject(Router));
    const routes = [{ ...denied, canActivate: [login, ...denied.canActivate] }];

    it.each([
      ['redirecting', redirectAbilityUnauthorizedHandler('/403')],
      ['cancelling', cancelAbilityUnauthorizedHandler],
    ])('gives way when %s', async (_name, onDenied) => {
      const app = routedApp(routes, { providers: [handler(onDenied)] });
      await app.go('/secret');
      expect(app.router.url).toBe('/login');
    });

    it('pre-empts it when throwing', async () => {
      await expect(routedApp(routes).go('/secret')).rejects.toThrow(AbilityGuardUnauthorizedError);
    });
  });

  describe('redirecting to a page that is denied too', () => {
    const routes = [denied, { ...denied, path: 'locked' }];

    it.each([
      [
        'the built-in handler',
        redirectAbilityUnauthorizedHandler('/locked', { returnUrlParam: 'next' }),
      ],
      ['a handler of the app’s', () => inject(Router).parseUrl('/locked')],
    ])('ends with an error that names the routes, from %s', async (_name, onDenied) => {
      const errors = [];
      const routerFeatures = [
        withRouterConfig({ resolveNavigationPromiseOnError: true }),
        withNavigationErrorHandler(({ error }) => void errors.push(error)),
      ];
      const app = routedApp(routes, { providers: [handler(onDenied)], routerFeatures });
      expect([await app.go('/secret'), await app.go('/secret')]).toEqual([false, false]);
      const loop = {
        code: 'redirect-loop',
        message: expect.stringContaining('/secret → /locked → /locked'),
      };
      expect(errors).toMatchObject([loop, loop]);
    });

    it('ends even if the error handler redirects every error', async () => {
      const codes = [];
      const onError = ({ error }) =>
        codes.push(error.code) && new RedirectCommand(inject(Router).parseUrl('/locked'));
      expect(
        await routedApp(routes, { routerFeatures: [withNavigationErrorHandler(onError)] }).go(
          '/secret',
        ),
      ).toBe(false);
      expect(codes.at(-1)).toBe('redirect-loop');
    });

    it('is not suspected when the user merely tries again and again', async () => {
      const app = routedApp(routes, {
        providers: [handler(redirectAbilityUnauthorizedHandler('/403'))],
      });
      app.session.abilityContext.set(ann);
      for (let attempt = 0; attempt < 10; attempt++) await app.go('/secret');
      expect(app.router.url).toBe('/403');
    });
  });
});
