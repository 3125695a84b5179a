import { Dialog } from '@angular/cdk/dialog';
import { APP_BASE_HREF, Location } from '@angular/common';
import {
  APP_BOOTSTRAP_LISTENER,
  ApplicationInitStatus,
  Component,
  inject,
  provideAppInitializer,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import {
  ActivationStart,
  provideRouter,
  RedirectCommand,
  Router,
  ROUTES,
  withEnabledBlockingInitialNavigation,
  withNavigationErrorHandler,
} from '@angular/router';
import { screen } from '@testing-library/angular';
import { canActivateAbility, canMatchAbility, provideAbilities, withLiveGuards } from 'ng-ability';
import { filter } from 'rxjs';
import {
  ann,
  ArticleAbility,
  collectErrors,
  Session,
  settle,
  signIn,
} from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const canActivate = [canActivateAbility('Article', 'create')];
const canMatch = [canMatchAbility('Article', 'create')];
const secret = { path: 'secret', component: page('secret'), canActivate };
const toLogin = () => inject(Router).parseUrl('/login');

async function open(url, routes, { providers = [], ...options } = {}) {
  const { errors, provider } = collectErrors();
  const app = routedApp(routes, {
    features: [withLiveGuards()],
    providers: [provider, providers],
    ...options,
  });
  await app.go(url);
  await settle();
  return { ...app, errors };
}

describe('withLiveGuards()', () => {
  async function boot(...providers) {
    TestBed.configureTestingModule({
      providers: [
        provideAbilities(Session, [ArticleAbility], withLiveGuards({ fallbackUrl: '/login' })),
        providers,
      ],
    });
    await TestBed.inject(ApplicationInitStatus).donePromise;
    return TestBed.inject(Router);
  }

  it('does not build the Router before the initializers have loaded its settings', async () => {
    const settings = { routes: [], base: '/' };
    const router = await boot(
      provideRouter([]),
      provideAppInitializer(async () => {
        await pause();
        Object.assign(settings, { routes: [secret], base: '/tenant' });
      }),
      { provide: ROUTES, multi: true, useFactory: () => settings.routes },
      { provide: APP_BASE_HREF, useFactory: () => settings.base },
    );
    expect(router.config.map(({ path }) => path)).toEqual(['secret']);
    expect(TestBed.inject(Location).prepareExternalUrl('/secret')).toBe('/tenant/secret');
  });

  it('watches a page that a blocking first navigation opened', async () => {
    history.replaceState(null, '', '/');
    const routes = [
      { path: 'login', component: page('login') },
      { ...secret, path: '' },
    ];
    const router = await boot(provideRouter(routes, withEnabledBlockingInitialNavigation()));
    // Bootstrapping is what lets that navigation go on.
    TestBed.inject(APP_BOOTSTRAP_LISTENER).forEach((listener) => listener(undefined));
    await settle();
    await signIn(null);
    expect(router.url).toBe('/login');
  });

  it('works from the providers of a route', async () => {
    const providers = [provideAbilities([], withLiveGuards())];
    const app = await open('/secret', [{ ...secret, providers }], { features: [] });
    await signIn(null);
    expect(app.text()).toBe('home');
  });
});

describe.each(['/', '/inbox'])('signing out at %s, under a guarded shell at the root,', (url) => {
  const children = ['', 'inbox'].map((path) => ({ path, component: page('page') }));
  const loginGuard = () => !!inject(Session).abilityContext() || toLogin();
  const onError = withNavigationErrorHandler(() => new RedirectCommand(toLogin()));

  it.each([
    ['the app’s login guard', { canActivate: [loginGuard, ...canActivate] }, {}],
    [
      'the login guard above a guarded page',
      { canActivate: [loginGuard], children: children.map((it) => ({ ...it, canActivate })) },
      {},
    ],
    ['the navigation error handler', { canActivate }, { routerFeatures: [onError] }],
    ['the unauthorized handler', { canActivate }, { providers: [handler(toLogin)] }],
    [
      'fallbackUrl, after canMatch',
      { canMatch },
      { features: [withLiveGuards({ fallbackUrl: '/login' })] },
    ],
    ['the unauthorized handler, after canMatch', { canMatch }, { providers: [handler(toLogin)] }],
  ])('goes where %s says', async (_name, guards, options) => {
    const routes = [{ path: '', component: page('shell'), children, ...guards }];
    const app = await open(url, routes, options);
    // Without the open home page that every test app has.
    app.router.config.splice(1, 1);
    await signIn(null);
    await settle();
    expect([app.text(), app.errors]).toEqual(['login', []]);
  });
});

it('says so if canMatch leaves no page at all, and brings it back on sign-in', async () => {
  const app = await open('/', [{ path: '', component: page('shell'), canMatch }]);
  app.router.config.splice(1, 1);
  await signIn(null);
  await settle();
  expect([app.text(), app.errors]).toMatchObject(['', [{ code: 'invalid-option' }]]);
  await signIn(ann);
  expect(app.text()).toBe('shell');
});

it('an eviction follows a redirect that the handler throws', async () => {
  const onDenied = () => {
    throw new RedirectCommand(toLogin());
  };
  const app = await open('/secret', [secret], { providers: [handler(onDenied)] });
  await signIn(null);
  expect([app.text(), app.errors]).toEqual(['login', []]);
});

describe.each([MatDialog, Dialog])('onEvict, with %p,', (dialogs) => {
  const dialogOf = (template) => Component({ template })(class {});
  const features = [withLiveGuards({ onEvict: () => inject(dialogs).closeAll() })];

  it.each([[{ canActivate }], [{ canActivate: [], canMatch }]])(
    'closes a dialog (%#)',
    async (guards) => {
      await open('/secret', [{ ...secret, ...guards }], { features });
      TestBed.inject(dialogs).open(dialogOf('Delete?'));
      await screen.findByText('Delete?');
      await signIn(null);
      await pause(300);
      expect(screen.queryByText('Delete?')).toBeNull();
    },
  );

  it('leaves the dialog that the handler opens', async () => {
    const onDenied = () => (inject(dialogs).open(dialogOf('Session ended')), toLogin());
    await open('/secret', [secret], { features, providers: [handler(onDenied)] });
    await signIn(null);
    await pause(300);
    expect(screen.getByText('Session ended')).toBeInTheDocument();
  });
});

it('an onEvict that throws is reported, and keeps nobody in', async () => {
  const features = [withLiveGuards({ onEvict: () => JSON.parse('') })];
  const app = await open('/secret', [secret], { features });
  await signIn(null);
  expect([app.text(), app.errors.length]).toEqual(['home', 1]);
});

describe('a router that has changed', () => {
  it('refuses a guarded page if it announces no activation', async () => {
    const app = routedApp([secret], { features: [withLiveGuards()] });
    const events = app.router.events.pipe(filter((it) => !(it instanceof ActivationStart)));
    jest.spyOn(app.router, 'events', 'get').mockReturnValue(events);
    await expect(app.go('/secret')).rejects.toMatchObject({ code: 'unsupported-angular' });
  });

  it('is reported if it cannot be made to show nothing', async () => {
    const app = await open('/', [{ ...secret, path: '' }]);
    const { config } = app.router;
    Object.defineProperty(app.router, 'config', { get: () => config, set: () => undefined });
    await signIn(null);
    await settle();
    expect(app.errors).toMatchObject([{ code: 'unsupported-angular' }]);
  });
});
