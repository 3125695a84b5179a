import { NgComponentOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  importProvidersFrom,
  inject,
  Injectable,
  signal,
} from '@angular/core';
import { provideLocationMocks } from '@angular/common/testing';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { waitFor } from '@testing-library/angular';
import {
  delegate,
  GlobalAbility,
  NgAbilityService,
  provideAbilities,
  RouteAccess,
  withLiveGuards,
  withUser,
} from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import {
  NgxPermissionsAllowStubModule,
  ngxPermissionsGuard,
  NgxPermissionsGuard,
  NgxPermissionsModule,
  NgxPermissionsRestrictStubModule,
  NgxPermissionsService,
  NgxPermissionsStore,
  NgxRolesService,
} from 'ng-ability/ngx-permissions';
import { HasPermissionDirective, permissionGuard } from 'ng-ability/permissions';
import { of, Subject } from 'rxjs';
import { ability, collectErrors, settle } from '../../../test/app';
import { page, pause } from '../../../test/routed-app';

const imports = [NgxPermissionsModule, EnableIfCanDirective, HasPermissionDirective];
const component = page('secret');
const guarded = (permissions, place = 'canActivate', guard: unknown = ngxPermissionsGuard) => ({
  path: 'secret',
  data: { permissions },
  [place]: [guard],
  children: [{ path: '', component }],
});

function start({ routes = [], config = {}, before = [], after = [] } = {}) {
  const { errors, provider } = collectErrors();
  TestBed.configureTestingModule({
    rethrowApplicationErrors: false,
    providers: [
      before,
      importProvidersFrom(NgxPermissionsModule.forRoot(config)),
      provideRouter([...routes, { path: '**', children: [] }]),
      provideLocationMocks(),
      provider,
      after,
    ],
  });
  const router = TestBed.inject(Router);
  return {
    errors,
    router,
    permissions: TestBed.inject(NgxPermissionsService),
    roles: TestBed.inject(NgxRolesService),
    go: async (url = '/secret') => (await router.navigateByUrl(url), await settle(), router.url),
  };
}

function show(template, fields = {}, modules: unknown[] = imports) {
  const fixture = TestBed.createComponent(Component({ template, imports: modules })(class {}));
  Object.assign(fixture.componentInstance, fields);
  fixture.autoDetectChanges();
  return Object.assign(async () => (await settle(), fixture.nativeElement.textContent.trim()), {
    fixture,
  });
}

describe('what ngx-permissions lets in by accident', () => {
  it.each([
    ['throws', () => JSON.parse('')],
    ['rejects with an error', () => Promise.reject(new Error('offline'))],
    ['resolves with null', () => Promise.resolve(null)],
    ['gives a string', () => 'false'],
    ['gives an empty name', () => ['']],
    ['is a list with a missing name', [undefined]],
  ])('is a validation function that %s', async (_name, check) => {
    const app = start({ routes: [guarded({ except: 'BANNED' })] });
    app.roles.addRole('BANNED', check);
    const text = show(
      `<b *ngxPermissionsExcept="'BANNED'">a</b> <b *ngxPermissionsOnly="'BANNED'">b</b>`,
    );
    expect([await text(), await app.go(), app.errors.length]).toEqual(['', '/', 1]);
  });

  it.each([['constructor'], [[undefined]], [['']]])('is the name %p', async (only) => {
    const app = start({ routes: [guarded({ only, redirectTo: () => '/403' })] });
    expect([await app.permissions.hasPermission(only), await app.go()]).toEqual([false, '/403']);
  });

  it.each([['mistyped'], [() => JSON.parse('')]])('is the strategy %p', async (strategy) => {
    const app = start();
    app.permissions.loadPermissions(['a']);
    const text = show(`<b *ngxPermissionsOnly="'a'; unauthorisedStrategy: strategy">secret</b>`, {
      strategy,
    });
    expect(await text()).toBe('secret');
    app.permissions.flushPermissions();
    expect([await text(), app.errors.length]).toEqual(['', 1]);
  });

  it('is a slow yes for the previous user', async () => {
    const app = start();
    app.permissions.loadPermissions(['a'], () => pause(40).then(() => true));
    const text = show(`<b *ngxPermissionsOnly="'a'">secret</b>`);
    const asked = app.permissions.hasPermission('a');
    app.permissions.flushPermissions();
    await pause(60);
    expect([await text(), await asked]).toEqual(['', false]);
  });
});

describe('a validation function that changes a store', () => {
  const templates = [
    `<b *ngxPermissionsOnly="'a'">secret</b>`,
    `<b *hasPermission="'a'">secret</b>`,
  ];

  it.each(templates)('does not make %s miss a sign-out', async (template) => {
    const { permissions, roles } = start();
    roles.addRole('a', () => (permissions.addPermission('read'), true));
    const text = show(template);
    expect(await text()).toBe('secret');
    roles.flushRolesAndPermissions();
    expect(await text()).toBe('');
  });

  it('has the names before it looked up again', async () => {
    const app = start({ routes: [guarded({ only: 'a', except: 'BANNED' })] });
    app.roles.addRole('a', () => (app.permissions.addPermission('BANNED'), true));
    expect(await app.go()).toBe('/');
    app.permissions.flushPermissions();
    expect(
      await show(
        `<ng-template ngxPermissionsOnly="a" ngxPermissionsExcept="BANNED">secret</ng-template>`,
      )(),
    ).toBe('');
  });

  it('has the other validation functions run again', async () => {
    const app = start({ routes: [guarded({ only: 'a', except: 'BANNED' })] });
    app.roles.addRole('BANNED', () => !!app.permissions.getPermission('flag'));
    app.roles.addRole('a', () => (app.permissions.addPermission('flag'), true));
    expect(await app.go()).toBe('/');
    app.permissions.flushPermissions();
    const text = show(
      `<ng-template ngxPermissionsOnly="a" ngxPermissionsExcept="BANNED">secret</ng-template>`,
    );
    expect(await text()).toBe('');
  });

  it('comes to rest beside another that does', async () => {
    const { permissions, roles } = start();
    roles.addRole('a', () => (permissions.addPermission('x'), false));
    roles.addRole('b', () => (permissions.addPermission('y'), true));
    expect(await show(`<b *ngxPermissionsOnly="['a', 'b']">secret</b>`)()).toBe('secret');
  });

  it('has those run again that did so too', async () => {
    const app = start({ routes: [guarded({ only: 'a', except: 'BANNED' })] });
    const { permissions, roles } = app;
    const isBanned = () => !!permissions.getPermission('flag');
    roles.addRole('BANNED', () => (permissions.addPermission('seen'), isBanned()));
    roles.addRole('a', () => (permissions.addPermission('flag'), true));
    expect(await app.go()).toBe('/');
    permissions.flushPermissions();
    const text = show(
      `<ng-template ngxPermissionsOnly="a" ngxPermissionsExcept="BANNED">secret</ng-template>`,
    );
    expect(await text()).toBe('');
  });

  it.each([
    ['the same', () => 'read', 'xx', 0],
    ['something new', (run) => `read ${run}`, '', 1],
  ])('comes to rest in two directives if it adds %s each time', async (_, name, shown, errors) => {
    const app = start();
    let runs = 0;
    app.roles.addRole('a', () => (++runs < 100 && app.permissions.addPermission(name(runs)), true));
    const text = show(`<b *ngxPermissionsOnly="'a'">x</b><b *ngxPermissionsOnly="'a'">x</b>`);
    expect([await text(), app.errors.length]).toEqual([shown, errors]);
    expect(runs).toBeLessThan(20);
  });

  it('fails beside another that undoes its change', async () => {
    const app = start({ routes: [guarded({ only: ['a', 'b'] })] });
    app.roles.addRole('a', () => (app.permissions.addPermission('x'), true));
    app.roles.addRole('b', () => (app.permissions.removePermission('x'), true));
    expect(await app.go()).toBe('/');
    expect(app.errors[0].message).toContain('Load the stores outside');
  });

  it('may do so again after each load', async () => {
    const { permissions, roles } = start();
    roles.addRole('a', () => (permissions.addPermission('read'), true));
    const text = show(`<b *ngxPermissionsOnly="'a'">secret</b>`);
    for (let load = 0; load < 8; load++) {
      permissions.loadPermissions([]);
      expect(await text()).toBe('secret');
    }
  });

  it('may empty the store and fill it again, in two directives', async () => {
    const { permissions, roles } = start();
    roles.addRole(
      'a',
      () => (permissions.flushPermissions(), permissions.addPermission('b'), true),
    );
    const text = show(`<b *ngxPermissionsOnly="'a'">x</b><b *ngxPermissionsOnly="'a'">x</b>`);
    expect(await text()).toBe('xx');
  });

  it('does not have its answer kept for the next guard', async () => {
    const app = start({ routes: [guarded(undefined, 'canActivate', permissionGuard('a'))] });
    let isAdmin = true;
    app.roles.addRole('a', () => (app.permissions.addPermission('read'), isAdmin));
    expect([await app.go(), await app.go('/')]).toEqual(['/secret', '/']);
    isAdmin = false;
    await expect(app.go()).rejects.toMatchObject({ code: 'unauthorized' });
  });

  it('takes content and a page down if it always does so later, until it stops', async () => {
    const app = start({
      routes: [guarded({ only: 'a', redirectTo: '/403' })],
      after: [provideAbilities([], withLiveGuards())],
    });
    app.roles.addRole('a', []);
    const text = show(`<b *ngxPermissionsOnly="'a'">secret</b>`);
    expect([await text(), await app.go()]).toEqual(['secret', '/secret']);
    let loads = true;
    app.roles.addRole('a', async () => {
      await pause(1);
      return !loads || (app.permissions.loadPermissions(['read']), false);
    });
    try {
      await waitFor(() => expect(app.router.url).not.toBe('/secret'));
      await waitFor(() => expect(text.fixture.nativeElement.textContent).toBe(''));
      expect(app.errors[0].message).toContain('Load the stores outside');
    } finally {
      loads = false;
    }
    await waitFor(() => expect(text.fixture.nativeElement.textContent).toBe('secret'));
  });

  it('lets no later name of the rule allow meanwhile', async () => {
    const { permissions, roles } = start();
    permissions.addPermission('b');
    roles.addRole('a', () => (permissions.addPermission('BANNED'), false));
    const created = jest.fn();
    const text = show(
      `<ng-template [ngxPermissionsOnly]="['a', 'b']" ngxPermissionsExcept="BANNED">{{ created() }}</ng-template>`,
      { created },
    );
    await text();
    expect(created).not.toHaveBeenCalled();
  });

  it.each([
    ['by its own write', (change) => (change(), true)],
    ['by a load from outside', async (change) => (await Promise.resolve(), change(), true)],
  ])('is not locked out for being outdated now and then, %s', async (_name, check) => {
    const { permissions, roles } = start();
    const service = TestBed.inject(NgAbilityService);
    let [now, names] = [Date.now(), []];
    const clock = jest.spyOn(Date, 'now').mockImplementation(() => now);
    roles.addRole('a', () => check(() => permissions.loadPermissions(names)));
    const outcomes = [];
    for (let tenant = 0; tenant < 8; tenant++) {
      [now, names] = [now + 60_000, [`tenant ${tenant}`]];
      outcomes.push(service.explain('permission', 'a').outcome);
      await settle();
    }
    clock.mockRestore();
    expect(outcomes).toEqual(Array(8).fill('pending'));
  });

  it('opens a guard if it does so at once', async () => {
    const app = start({ routes: [guarded({ only: 'a' })] });
    app.roles.addRole('a', () => (app.permissions.addPermission('read'), true));
    expect(await app.go()).toBe('/secret');
  });

  it('fails a guard, instead of running for ever, if it always does so later', async () => {
    const app = start({ routes: [guarded({ only: 'a' })] });
    const check = jest.fn(() => pause(1).then(() => app.permissions.addPermission('read')));
    app.roles.addRole('a', check);
    await expect(app.go()).rejects.toThrow('Load the stores outside');
    expect([app.router.url, check.mock.calls.length]).toEqual(['/', 5]);
  }, 3000);
});

it('holds still through many loads during one slow validation', async () => {
  const { errors, permissions, roles } = start();
  roles.addRole('a', []);
  const text = show(`<b *ngxPermissionsOnly="'a'">secret</b>`);
  expect(await text()).toBe('secret');
  const answers = [];
  roles.addRole('a', () => new Promise((resolve) => answers.push(resolve)));
  for (let load = 0; load < 10; load++) {
    permissions.addPermission(`name ${load}`);
    await text();
  }
  answers.splice(0).forEach((resolve) => resolve(true));
  await text();
  permissions.flushPermissions();
  expect([await text(), errors]).toEqual(['secret', []]);
});

it.each(["unauthorisedStrategy: 'mistyped'", 'else broken'])(
  'takes the next content down though %s throws',
  async (own) => {
    @Component({ selector: 'app-broken', template: '' })
    class Broken {
      value = JSON.parse('');
    }
    const template = `<b *ngxPermissionsOnly="'a'; ${own}">one</b><b *ngxPermissionsOnly="'a'">two</b>
      <ng-template #broken><app-broken /></ng-template>`;
    const changeDetection = ChangeDetectionStrategy.OnPush;
    const Page = Component({ imports: [imports, Broken], template, changeDetection })(class {});
    const app = start();
    app.permissions.addPermission('a');
    const text = show(`<ng-container *ngComponentOutlet="Page" />`, { Page }, [NgComponentOutlet]);
    expect(await text()).toBe('onetwo');
    app.permissions.flushPermissions();
    expect([await text(), app.errors.length]).toEqual(['', 1]);
  },
);

describe('the guard', () => {
  it('calls the functions of a redirect each time, and takes one name from a function', async () => {
    const redirectTo = { navigationCommands: (route) => ['/denied', route.queryParams.id] };
    const app = start({ routes: [guarded({ only: () => 'ADMIN', redirectTo })] });
    expect([await app.go('/secret?id=1'), await app.go('/secret?id=2')]).toEqual([
      '/denied/1',
      '/denied/2',
    ]);
  });

  it('runs a validation function once for each navigation', async () => {
    const app = start({ routes: [guarded({ only: 'a' })] });
    const check = jest.fn(async () => true);
    app.permissions.addPermission('a', check);
    expect([await app.go(), await app.go('/')]).toEqual(['/secret', '/']);
    check.mockResolvedValue(false);
    expect([await app.go(), check.mock.calls.length]).toEqual(['/', 2]);
  });

  it('fails a route without a rule, and names the fix', async () => {
    await expect(start({ routes: [guarded(undefined)] }).go()).rejects.toThrow(
      'has no data.permissions',
    );
  });

  describe.each(['canActivate', 'canActivateChild', 'canMatch'])('in %s', (place) => {
    it.each([ngxPermissionsGuard, NgxPermissionsGuard])(
      'has links and live guards follow it (%#)',
      async (guard) => {
        const app = start({
          routes: [
            guarded({ only: 'a', except: 'GUEST', redirectTo: '/403' }, place, guard),
            { path: 'secret', data: { canOpen: false }, children: [] },
          ],
          after: [provideAbilities([], withLiveGuards())],
        });
        const isShown = () => TestBed.inject(RouteAccess).canOpen('/secret');
        expect(isShown()).toBe(false);
        app.permissions.addPermission('a');
        expect([isShown(), await app.go()]).toEqual([true, '/secret']);
        app.roles.addRole('GUEST', []);
        await settle();
        expect([isShown(), app.router.url]).toEqual([false, '/403']);
      },
    );
  });

  it('leaves a link unknown whose rule is a function', () => {
    start({ routes: [guarded({ only: () => 'a' })] });
    expect(TestBed.inject(RouteAccess).explain('/secret')).toMatchObject({
      allowed: true,
      unknown: 'other guard',
    });
  });
});

it.each([
  [['a'], 'only except', '/secret'],
  [[], 'else except', '/403'],
])('waits for the first load of %j, if asked to', async (names, shown, url) => {
  const app = start({
    config: { waitForPermissions: true },
    routes: [guarded({ only: 'a', redirectTo: '/403' })],
  });
  const text = show(
    `<b *ngxPermissionsOnly="'a'; else no">only</b><ng-template #no>else</ng-template>&ngsp;<b *ngxPermissionsExcept="'GUEST'">except</b>`,
  );
  const [navigation, asked] = [app.go(), app.permissions.hasPermission('a')];
  await pause();
  expect(text.fixture.nativeElement.textContent.trim()).toBe('');
  app.permissions.loadPermissions(names);
  expect([await navigation, await text(), await asked]).toEqual([url, shown, names.length > 0]);
});

it.each([
  [{}, 'root child', true],
  [{ permissionsIsolate: true }, 'child', false],
])('gives a route with forChild(%j) its stores', async (config, text, isShared) => {
  @Component({
    imports,
    template: `<b *ngxPermissionsOnly="'root'">root</b>&ngsp;<b *hasPermission="'child'">child</b>`,
  })
  class Lazy {
    done = inject(NgxPermissionsService).addPermission('child');
  }
  const providers = [importProvidersFrom(NgxPermissionsModule.forChild(config))];
  const app = start({ routes: [{ path: 'secret', component: Lazy, providers }] });
  app.permissions.addPermission('root');
  const fixture = TestBed.createComponent(page(''));
  fixture.autoDetectChanges();
  await app.go();
  expect([
    fixture.nativeElement.textContent.trim(),
    await app.permissions.hasPermission('child'),
  ]).toEqual([text, isShared]);
});

describe('beside it', () => {
  const users = [];
  const Invoice = ability('Invoice', (user) => (users.push(user), delegate('permission', 'ADMIN')));
  const own = () =>
    provideAbilities(
      [Invoice],
      withUser(() => signal({ id: 7 })),
    );

  it.each([
    [
      'no context',
      { after: [provideAbilities([Invoice])] },
      [null, { permissions: ['a'], roles: { ADMIN: ['a'] } }],
    ],
    ['a context before it', { before: [own()] }, [{ id: 7 }, { id: 7 }]],
    ['a context after it', { after: [own()] }, [{ id: 7 }, { id: 7 }]],
  ])('an ability with %s asks for its names', (_name, options, seen) => {
    const app = start(options);
    const can = () => TestBed.inject(NgAbilityService).can('Invoice', 'edit');
    expect(can()).toBe(false);
    app.roles.addRoleWithPermissions('ADMIN', ['a']);
    expect([can(), users.splice(0)]).toEqual([true, seen]);
  });

  it('a lock follows a validation function', async () => {
    const app = start();
    const text = show(`<button enableIfCan="a" enableIfCanOn="permission"></button>`);
    const isLocked = async () => (await text(), text.fixture.nativeElement.firstChild.disabled);
    expect(await isLocked()).toBe(true);
    app.permissions.addPermission('a', async () => true);
    expect(await isLocked()).toBe(false);
  });

  it('a gatekeeper vetoes only and except alike', async () => {
    start({
      after: [provideAbilities([ability(GlobalAbility, () => false)])],
    }).permissions.addPermission('a');
    expect(
      await show(`<b *ngxPermissionsOnly="'a'">a</b><b *ngxPermissionsExcept="'b'">b</b>`)(),
    ).toBe('');
  });
});

describe('an app’s own code and specs', () => {
  const TEMPLATE = `<b *ngxPermissionsOnly="'a'; else no">yes</b><ng-template #no>no</ng-template>`;

  @Injectable()
  class Lenient extends NgxPermissionsService {
    override hasPermission(name) {
      return super.hasPermission(name.toUpperCase());
    }
  }

  it('may extend the service', async () => {
    start({
      after: [{ provide: NgxPermissionsService, useClass: Lenient }],
    }).permissions.addPermission('A');
    expect(await show(TEMPLATE)()).toBe('yes');
  });

  it('may extend it with names from a signal, which abilities see in their user', () => {
    const names = signal({ a: { name: 'a' } });
    @Injectable()
    class FromSignal extends NgxPermissionsService {
      override getPermissions() {
        return names();
      }
    }
    const Invoice = ability('Invoice', (user) => !!user?.permissions.includes('a'));
    start({
      after: [
        { provide: NgxPermissionsService, useClass: FromSignal },
        provideAbilities([Invoice]),
      ],
    });
    const service = TestBed.inject(NgAbilityService);
    const can = computed(() => service.can('Invoice', 'edit'));
    expect([service.can('Invoice', 'edit'), can()]).toEqual([true, true]);
    names.set({});
    expect(can()).toBe(false);
  });

  it('may extend it to give copies, and abilities still see one user', () => {
    @Injectable()
    class Copying extends NgxPermissionsService {
      override getPermissions() {
        return { ...super.getPermissions() };
      }
    }
    const users = [];
    const Invoice = ability('Invoice', (user) => !!users.push(user));
    start({
      after: [{ provide: NgxPermissionsService, useClass: Copying }, provideAbilities([Invoice])],
    }).permissions.addPermission('a');
    TestBed.inject(NgAbilityService).can('Invoice', 'edit');
    TestBed.inject(NgAbilityService).can('Invoice', 'edit');
    expect([users[0], users[1] === users[0]]).toEqual([{ permissions: ['a'], roles: {} }, true]);
  });

  it('may mock it', async () => {
    const useValue = { permissions$: of({}), hasPermission: async (name) => name === 'a' };
    start({ after: [{ provide: NgxPermissionsService, useValue }] });
    expect(await show(TEMPLATE)()).toBe('yes');
  });

  it('may mock it with a stream that replays nothing', async () => {
    const useValue = { permissions$: new Subject(), hasPermission: jest.fn(async () => true) };
    start({ after: [{ provide: NgxPermissionsService, useValue }] });
    const text = show(TEMPLATE);
    expect(await text()).toBe('yes');
    useValue.hasPermission.mockResolvedValue(false);
    useValue.permissions$.next({});
    expect(await text()).toBe('no');
  });

  it.each([
    ['resolves with nothing', { only: 'a' }, async () => undefined],
    [
      'reads the list that a guard passes',
      { except: 'GUEST' },
      async (names) => [...names].includes('GUEST'),
    ],
  ])('may replace it with one that %s, and lets nobody in', async (_name, rule, hasPermission) => {
    const after = [{ provide: NgxPermissionsService, useValue: { hasPermission } }];
    expect(await start({ routes: [guarded(rule)], after }).go()).toBe('/');
  });

  it('may isolate a component with the providers of forChild()', async () => {
    const { providers } = NgxPermissionsModule.forChild({ permissionsIsolate: true });
    @Component({
      imports,
      providers,
      template: `<b *ngxPermissionsOnly="'root'">root</b><b *ngxPermissionsOnly="'own'">own</b>`,
    })
    class Isolated {
      done = inject(NgxPermissionsService).addPermission('own');
    }
    start().permissions.addPermission('root');
    const fixture = TestBed.createComponent(Isolated);
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe('own');
  });

  it('may construct it', async () => {
    const service = new NgxPermissionsService(false, new NgxPermissionsStore());
    service.addPermission('a', async () => true);
    expect([await service.hasPermission('a'), await service.hasPermission('b')]).toEqual([
      true,
      false,
    ]);
  });

  it('may mock the router', async () => {
    const navigate = jest.fn();
    start({ after: [{ provide: Router, useValue: { navigate } }] });
    const route = { data: { permissions: { only: 'a', redirectTo: '/403' } } };
    expect([
      await TestBed.inject(NgxPermissionsGuard).canActivate(route, {}),
      navigate.mock.calls,
    ]).toEqual([false, [[['/403']]]]);
  });

  it('may ask the service from a validation function', async () => {
    const app = start();
    app.permissions.addPermission('b', async () => true);
    app.roles.addRole('a', () => app.permissions.hasPermission('b'));
    expect(await show(TEMPLATE)()).toBe('yes');
  });

  it('may pass a new list on each check', async () => {
    const check = jest.fn(async () => true);
    start().permissions.addPermission('a', check);
    const text = show(`<b *ngxPermissionsOnly="names()">yes</b>`, { names: () => ['a'] });
    expect([await text(), check.mock.calls.length]).toEqual(['yes', 1]);
  });

  it.each([
    [NgxPermissionsAllowStubModule, 'yes'],
    [NgxPermissionsRestrictStubModule, 'no'],
  ])('may use %p', async (module, text) => {
    expect(await show(TEMPLATE, {}, [module])()).toBe(text);
  });
});
