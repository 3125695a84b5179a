import { provideHttpClient, httpResource } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, computed, inject, Injectable, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ActivatedRoute, provideRouter, Router, RouterOutlet } from '@angular/router';
import {
  CanActDirective,
  canActivateAbility,
  provideAbilities,
  redirectAbilityUnauthorizedHandler,
  withLiveGuards,
  withUser,
} from 'ng-ability';
import { ability } from '../../../../test/app';
import { handler, page, pause } from '../../../../test/routed-app';

const admin = { id: 1, isAdmin: true, tenant: 'north' };
const clerk = { id: 2, isAdmin: false, tenant: 'north' };

@Injectable({ providedIn: 'root' })
class Auth {
  tenant = signal('north');
  profile = httpResource(() => `/api/${this.tenant()}/me`);
}

@Injectable()
class ClassContext {
  profile = inject(Auth).profile;
  abilityContext = computed(() => (this.profile.hasValue() ? this.profile.value() : null));
  abilityContextReady = computed(() => this.profile.status() !== 'loading');
  abilityContextRefreshing = this.profile.isLoading;
  abilityContextKey = computed(() => [this.abilityContext()?.id, this.abilityContext()?.tenant]);
}

@Component({
  imports: [RouterOutlet, CanActDirective],
  template: `
    <nav>
      <input *canAct="'manage'; on: 'Site'; else no; pending: wait" />
      <ng-template #no>no</ng-template>
      <ng-template #wait>wait</ng-template>
    </nav>
    <main><router-outlet /></main>
  `,
})
class Shell {}

@Component({ template: '{{ record.title }} <textarea></textarea>' })
class RecordPage {
  record = inject(ActivatedRoute).snapshot.data['record'];
}

const abilities = [
  ability('Site', (user) => !!user?.isAdmin),
  ability('Record', (user, _action, record) => !!user && record.mayEdit),
];

describe.each([
  [
    'withUser()',
    () =>
      provideAbilities(
        abilities,
        withUser(() => inject(Auth).profile, { key: (user) => [user.id, inject(Auth).tenant()] }),
      ),
  ],
  ['a context class', () => provideAbilities(ClassContext, abilities)],
])('with %s over httpResource,', (_name, provideUser) => {
  async function start(user, url = '/') {
    /** Whom the server takes the browser for. It marks each record for whoever asks. */
    let session;
    const loads = [];
    const record = () => {
      loads.push(session?.id);
      return { title: `${session?.tenant} for ${session?.id}`, mayEdit: !!session?.isAdmin };
    };
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(),
        provideHttpClientTesting(),
        provideLocationMocks(),
        provideRouter([
          {
            path: 'admin',
            component: page('admin'),
            canActivate: [canActivateAbility('Site', 'manage')],
          },
          {
            path: 'record',
            component: RecordPage,
            resolve: { record },
            canActivate: [canActivateAbility('Record', 'edit', (route) => route.data['record'])],
          },
          ...['', 'login', '403'].map((path) => ({ path, component: page(path) })),
        ]),
        provideUser(),
        provideAbilities([], withLiveGuards()),
        handler(redirectAbilityUnauthorizedHandler('/403', { guestUrl: '/login' })),
      ],
    });
    const fixture = TestBed.createComponent(Shell);
    fixture.autoDetectChanges();
    const [router, auth] = [TestBed.inject(Router), TestBed.inject(Auth)];
    const find = (selector) => fixture.nativeElement.querySelector(selector);
    const app = {
      auth,
      loads,
      find,
      url: () => router.url,
      menu: () => (find('input') ? 'yes' : find('nav').textContent.trim()),
      text: () => find('main').textContent.trim(),
      go: (to) => (void router.navigateByUrl(to), pause()),
      /** The server answers the request for the profile. */
      async answer(next) {
        await pause();
        session = next;
        const request = TestBed.inject(HttpTestingController).expectOne(() => true);
        request.flush(next ?? '', next ? {} : { status: 401, statusText: 'Unauthorized' });
        await pause(60);
      },
    };
    await app.answer(user);
    await app.go(url);
    return app;
  }

  const reload = (app) => app.auth.profile.reload();
  const switchTenant = (app) => app.auth.tenant.set('south');
  const moments = [
    // From whom, by what, to whom; the menu meanwhile and afterwards; where a guard sends them.
    ['sign-in', null, reload, admin, ['no', 'yes'], '/admin'],
    ['sign-out', admin, reload, null, ['yes', 'no'], '/login'],
    [
      'tenant switch',
      admin,
      switchTenant,
      { ...admin, tenant: 'south', isAdmin: false },
      ['wait', 'no'],
      '/403',
    ],
    ['impersonation', admin, reload, clerk, ['yes', 'no'], '/403'],
    ['token refresh', admin, reload, { ...admin, token: 2 }, ['yes', 'yes'], '/admin'],
  ];

  describe.each(moments)('on a %s,', (_moment, before, act, after, menus, url) => {
    it('a directive follows', async () => {
      const app = await start(before);
      const input = app.find('input');
      act(app);
      await pause();
      const meanwhile = app.menu();
      await app.answer(after);
      expect([meanwhile, app.menu()]).toEqual(menus);
      expect(!!input && input === app.find('input')).toBe(menus.every((it) => it === 'yes'));
    });

    it('a guard waits for the new user', async () => {
      const app = await start(before);
      act(app);
      await app.go('/admin');
      expect(app.url()).toBe('/');
      await app.answer(after);
      expect(app.url()).toBe(url);
    });

    it('an open page holds still, and then goes by the new user’s own record', async () => {
      const app = await start(before, '/record');
      const opened = app.url();
      act(app);
      await pause();
      expect(app.url()).toBe(opened);
      await app.answer(after);
      if (!before) await app.go('/record');
      expect(app.url()).toBe(url === '/admin' ? '/record' : url);
    });
  });

  it('a token refresh keeps a half-typed page, and loads nothing', async () => {
    const app = await start(admin, '/record');
    app.find('textarea').value = 'Half';
    reload(app);
    await app.answer({ ...admin, token: 2 });
    expect([app.find('textarea').value, app.loads]).toEqual(['Half', [1]]);
  });

  it.each([
    ['impersonation', reload, { ...admin, id: 3 }, 'north for 3'],
    ['tenant switch', switchTenant, { ...admin, tenant: 'south' }, 'south for 1'],
  ])('an allowed %s opens the page afresh', async (_moment, act, user, text) => {
    const app = await start(admin, '/record?tab=2');
    act(app);
    await app.answer(user);
    expect([app.url(), app.text(), app.loads.length]).toEqual(['/record?tab=2', text, 2]);
  });

  it('a sign-out asks the server for no record', async () => {
    const app = await start(admin, '/record');
    app.auth.profile.set(undefined);
    await pause(60);
    expect([app.url(), app.loads]).toEqual(['/login', [1]]);
  });
});
