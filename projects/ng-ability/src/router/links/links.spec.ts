import {
  computed,
  inject,
  Injectable,
  makeEnvironmentProviders,
  NgModule,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  PreloadAllModules,
  RouterModule,
  RouterPreloader,
  UrlSegment,
  withExperimentalAutoCleanupInjectors,
  withPreloading,
} from '@angular/router';
import { canActivateAbility, canMatchAbility, GlobalAbility, provideAbilities } from 'ng-ability';
import {
  ability,
  ann,
  Article,
  bob,
  Session,
  setReady,
  settle,
  signIn,
} from '../../../../../test/app';
import { forAdmins, menu, show, start } from '../../../../../test/linked-app';
import { page, pause } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

describe('*canOpen', () => {
  it('follows the user, with else and pending, and matches its URL once', async () => {
    const matcher = jest.fn((segments) =>
      segments[0]?.path === 'admin' ? { consumed: segments } : null,
    );
    const Menu = menu(`<a *canOpen="'/admin?tab=1' as url; else no; pending wait">{{ url }}</a>
      <ng-template #no let-it>{{ it.outcome }}</ng-template><ng-template #wait>…</ng-template>`);
    start([{ matcher, ...forAdmins }]);
    const text = await show(Menu);
    expect(text()).toBe('denied');
    await signIn(bob);
    expect(text()).toBe('/admin?tab=1');
    await setReady(false);
    expect([text(), matcher.mock.calls.length]).toEqual(['…', 1]);
  });

  it('takes relative commands, and gives its thing to the innermost guard alone', async () => {
    const load = jest.fn(() => new Article('ann'));
    const guarded = (action) => ({ canActivate: [canActivateAbility('Article', action, load)] });
    const links = `<a *canOpen="['edit'] as url; with: mine" [routerLink]="url">mine</a> <a *canOpen="'edit'; with: theirs">theirs</a> <a *canOpen="'edit'">any</a>`;
    const app = start([
      {
        path: 'articles/:id',
        canActivate: [canActivateAbility('Article', 'edit', () => new Article('ann'))],
        children: [
          {
            path: '',
            component: menu(links, { mine: new Article('ann'), theirs: new Article('bob') }),
          },
          { path: 'edit', component: page('edit'), ...guarded('edit') },
        ],
      },
    ]);
    await app.go('/articles/7');
    await settle();
    expect(app.text().replaceAll(' ', '')).toBe('mineany');
    expect(app.access.explain('/articles/7/edit', new Article('ann')).unknown).toBe('thing');
    expect(load).not.toHaveBeenCalled();
  });

  it.each(['routes', 'an NgModule'])(
    'shows a link into lazy %s until that is preloaded',
    async (kind) => {
      const routes = [{ path: 'admin', ...forAdmins }];
      const Lazy = NgModule({ imports: [RouterModule.forChild(routes)] })(class {});
      const loadChildren = jest.fn(async () => (kind === 'routes' ? routes : Lazy));
      const Menu = menu(`<a *canOpen="'/lazy/admin'">Admin</a>`);
      start([{ path: 'lazy', loadChildren }], {
        routerFeatures: [withPreloading(PreloadAllModules)],
      });
      const text = await show(Menu);
      expect([text(), loadChildren.mock.calls.length]).toEqual(['Admin', 0]);
      TestBed.inject(RouterPreloader).preload().subscribe();
      await pause();
      await settle();
      expect(text()).toBe('');
    },
  );
});

describe('RouteAccess', () => {
  it('sets nothing off, and counts a route’s own abilities once its initializer has run', async () => {
    const calls = jest.fn(() => true);
    @Injectable()
    class Lock {
      isOpen = signal(false);
    }
    class Gate extends ability(GlobalAbility) {
      lock = inject(Lock);
      can = () => this.lock.isOpen();
    }
    let lock: Lock;
    const route = {
      path: 'a',
      providers: [
        makeEnvironmentProviders([
          Lock,
          provideAbilities([Gate]),
          provideEnvironmentInitializer(() => void (calls(), (lock = inject(Lock)))),
        ]),
      ],
      canActivate: [calls, canActivateAbility('Article', 'view')],
      resolve: { calls },
      loadComponent: async () => (calls(), page('a')),
    };
    const app = start([route]);
    const decision = computed(() => app.access.explain('/a'));
    expect(decision().unknown).toBe('scope');
    expect([calls.mock.calls.length, app.router.navigated]).toEqual([0, false]);

    await app.go('/a');
    expect(takeConsole()).toEqual([expect.stringContaining('its initializer had not run')]);
    expect(decision()).toMatchObject({ outcome: 'blocked', ability: Gate, route: { path: 'a' } });
    lock.isOpen.set(true);
    expect(decision().allowed).toBe(true);
  });

  it('never destroys a service of the app that a route’s providers point to', async () => {
    const app = start([{ path: 'a', providers: [provideAbilities(Session, [])], ...forAdmins }]);
    const ngOnDestroy = jest.fn();
    Object.assign(app.session, { ngOnDestroy });
    app.access.canOpen('/a');
    await app.go('/a');
    await settle();
    expect(ngOnDestroy).not.toHaveBeenCalled();
  });

  it('hides no link for a context that an initializer fills, and knows once that has run', async () => {
    @Injectable()
    class Member {
      abilityContext = signal(null);
    }
    const providers = [
      Member,
      provideAbilities(Member, []),
      provideEnvironmentInitializer(() => inject(Member).abilityContext.set(ann)),
    ];
    const app = start([{ path: 'a', providers, ...forAdmins }], {
      routerFeatures: [withPreloading(PreloadAllModules)],
    });
    const decision = computed(() => app.access.explain('/a'));
    expect(decision()).toMatchObject({ allowed: true, unknown: 'scope' });
    TestBed.inject(RouterPreloader).setUpPreloading();
    await app.go('/');
    await pause();
    expect(decision().outcome).toBe('denied');
  });

  it('follows a lazy module whose injector the router cleans up', async () => {
    const Lazy = NgModule({
      imports: [
        RouterModule.forChild([
          { path: '', component: page('a'), canActivate: [canActivateAbility('Own', 'view')] },
        ]),
      ],
      providers: [provideAbilities([ability('Own')])],
    })(class {});
    const app = start([{ path: 'a', loadChildren: async () => Lazy }], {
      routerFeatures: [withExperimentalAutoCleanupInjectors()],
    });
    const decision = computed(() => app.access.explain('/a'));
    const seen = [];
    for (const url of ['/a', '/', '/a']) {
      await app.go(url);
      await signIn({ id: url });
      seen.push(decision().unknown ?? decision().outcome);
    }
    expect(seen).toEqual(['allowed', 'scope', 'allowed']);
  });

  it('denies a URL that no route matches, and warns', () => {
    const { access, router } = start([]);
    expect([
      access.canOpen('/nope'),
      access.canOpen(router.parseUrl('/login')),
      access.canOpen(undefined),
    ]).toEqual([false, true, false]);
    expect(takeConsole()).toEqual([expect.stringContaining('No route matches the link to /nope')]);
  });

  it.each([{ component: page('404') }, { redirectTo: '/login' }])(
    'counts a ** route as open, unless it is marked (%#)',
    (target) => {
      const admin = { path: 'admin', canMatch: [canMatchAbility('Admin', 'view')], children: [] };
      const { access, router } = start([]);
      const withWildcard = (data?) =>
        router.resetConfig([
          admin,
          { path: 'login', children: [] },
          { path: '**', data, ...target },
        ]);
      withWildcard();
      expect(access.canOpen('/admin')).toBe(true);
      expect(takeConsole()).toEqual([expect.stringContaining('data: { canOpen: false }')]);
      withWildcard({ canOpen: false });
      expect(access.explain('/admin')).toMatchObject({ allowed: false, route: { path: 'admin' } });
    },
  );

  it('hides a guarded lazy route in spite of a ** page, and no route behind an empty lazy one', () => {
    const lazy = { canActivate: forAdmins.canActivate, loadChildren: async () => [] };
    const { access } = start([
      { path: 'admin', ...lazy },
      { path: '', ...lazy },
      { path: 'help', children: [] },
      { path: '**', children: [] },
    ]);
    expect([access.canOpen('/admin/members'), access.canOpen('/help')]).toEqual([false, true]);
  });

  it('warns once when a link that was a guess is refused', async () => {
    const app = start([
      { path: 'lazy', loadChildren: async () => [{ path: 'admin', ...forAdmins }] },
    ]);
    expect(app.access.explain('/lazy/admin').unknown).toBe('lazy route');
    await app.go('/lazy/admin?from=menu');
    await app.go('/lazy/admin');
    expect(takeConsole()).toEqual([expect.stringContaining('Add withLazyLinks()')]);
  });
});

describe('a link that would open is not hidden', () => {
  it('by preloading, where entering the route fills its own context', async () => {
    @Injectable()
    class Member {
      abilityContext = signal(null);
    }
    const project = {
      path: 'p',
      providers: [Member, provideAbilities(Member, [])],
      canActivate: [() => (inject(Member).abilityContext.set(bob), true)],
      children: [{ path: 'x', ...forAdmins }],
    };
    const app = start([project], { routerFeatures: [withPreloading(PreloadAllModules)] });
    TestBed.inject(RouterPreloader).preload().subscribe();
    expect([app.access.explain('/p/x').unknown, await app.go('/p/x')]).toEqual(['scope', true]);
  });

  it('by an outlet that has closed', async () => {
    const app = start([{ path: 'audit', outlet: 'side', ...forAdmins }]);
    await signIn(bob);
    await app.go('/login(side:audit)');
    const text = await show(menu(`<a *canOpen="['/login']">link</a>`));
    await app.go('/login');
    await signIn(ann);
    expect(text()).toBe('link');
  });

  it('by what a matcher’s signal used to be', async () => {
    const isOn = signal(false);
    const matcher = (segments) => (isOn() ? { consumed: segments } : null);
    start([
      { path: 'a', canMatch: [canMatchAbility('Admin', 'view')], children: [] },
      { matcher, children: [] },
    ]);
    const text = await show(menu(`<a *canOpen="'/a'">link</a>`));
    expect(text()).toBe('');
    isOn.set(true);
    await settle();
    expect(text()).toBe('link');
  });

  it.each([
    ['resetConfig()', (router, route) => router.resetConfig([{ path: 'a', children: [route] }])],
    ['a push', (router, route) => (router.config[0].children.push(route), show(menu('')))],
    ['new children', (router, route) => ((router.config[0].children = [route]), show(menu('')))],
  ])('by the routes as they were before %s', async (_name, add) => {
    const app = start([{ path: 'a', children: [] }]);
    const text = await show(menu(`<a *canOpen="'/a/b'">link</a>`));
    expect([text(), takeConsole().length]).toEqual(['', 1]);
    await add(app.router, { path: 'b', children: [] });
    expect(app.access.canOpen('/a/b')).toBe(true);
    await settle();
    expect(text()).toBe('link');
  });
});

it('hides a link by a route’s own ability before the route has opened', () => {
  const providers = [provideAbilities([ability('Admin', () => false)])];
  expect(start([{ path: 'a', providers, ...forAdmins }]).access.canOpen('/a')).toBe(false);
});

it('takes commands, and denies those that make no URL', () => {
  const { access } = start([
    { path: 'a/:id', children: [] },
    { path: 'b/:id', ...forAdmins },
  ]);
  expect([
    access.canOpen(['/a', 'x?y']),
    access.canOpen(['/b', 1]),
    access.canOpen(['/a', { outlets: {} }, 1]),
  ]).toEqual([true, false, false]);
  expect(takeConsole()).toEqual([expect.stringContaining('is hidden')]);
});

it('gives a canMatch resolver the parameters and data where the router passes no snapshot', () => {
  const resolver = jest.fn(() => new Article('ann'));
  start([]);
  const guard = canMatchAbility('Article', 'edit', resolver) as (...args) => unknown;
  const segments = [new UrlSegment('articles', {}), new UrlSegment('7', { v: '2' })];
  expect(
    TestBed.runInInjectionContext(() => guard({ path: 'articles/:id', data: { a: 1 } }, segments)),
  ).toBe(true);
  expect(resolver.mock.lastCall).toMatchObject([{ params: { id: '7', v: '2' }, data: { a: 1 } }]);
});
