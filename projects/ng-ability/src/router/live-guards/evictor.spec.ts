import {
  Component,
  EnvironmentInjector,
  inject,
  provideEnvironmentInitializer,
  signal,
} from '@angular/core';
import { Router, RouterOutlet, withExperimentalAutoCleanupInjectors } from '@angular/router';
import {
  canActivateAbility,
  canMatchAbility,
  deny,
  provideAbilities,
  withLiveGuards,
} from 'ng-ability';
import { ability, ann, Article, bob, settle, signIn } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const component = page('secret');
const canActivate = [canActivateAbility('Article', 'create')];
const secret = { path: 'secret', component, canActivate };
const toLogin = () => inject(Router).parseUrl('/login');

async function open(url, routes, handle: (...args) => unknown = toLogin, options = {}) {
  const onDenied = jest.fn(handle);
  const app = routedApp(routes, {
    features: [withLiveGuards()],
    providers: [handler(onDenied)],
    ...options,
  });
  await app.go(url);
  await settle();
  return { ...app, onDenied };
}

describe('a live guard', () => {
  it('closes a page that navigated in its constructor', async () => {
    @Component({ template: 'sorted' })
    class SortedPage {
      constructor() {
        void inject(Router).navigate([], { queryParams: { sort: 'date' } });
      }
    }
    const app = await open('/secret', [{ ...secret, component: SortedPage }]);
    expect(app.router.url).toBe('/secret?sort=date');
    await signIn(null);
    expect(app.text()).toBe('login');
  });

  it.each([
    // That navigation opens the page afresh for the guest, so its guard refuses it too.
    ['a change of query', '/secret?page=2', 'slow', 2],
    ['a refused navigation', '/closed', 'slow', 1],
    ['a way out', '/403', '403', 1],
  ])('gets the user out though %s overtakes the eviction', async (_name, url, text, refusals) => {
    const overtake = jest.fn(() => true);
    overtake.mockImplementationOnce(() => {
      setTimeout(() => app.go(url));
      return pause().then(() => true) as never;
    });
    const routes = [
      secret,
      { path: 'slow', component: page('slow'), canActivate: [() => overtake()] },
      { path: 'closed', component, canActivate: [() => false] },
    ];
    const app = await open('/secret', routes, () => inject(Router).parseUrl('/slow'));
    await signIn(null);
    expect(app.text()).toBe(text);
    expect(app.onDenied).toHaveBeenCalledTimes(refusals);
  });

  it.each([
    ['keeps outlets', () => inject(Router).createUrlTree(['/shell', 'b']), '/shell/b', 'b'],
    ['cancels', () => false, '/', 'home'],
  ])('closes a named outlet when the handler %s', async (_name, onDenied, url, text) => {
    @Component({
      template: '<router-outlet /> <router-outlet name="side" />',
      imports: [RouterOutlet],
    })
    class Shell {}
    const children = [
      ...['a', 'b'].map((path) => ({ path, component: page(path) })),
      { ...secret, outlet: 'side' },
    ];
    const routes = [{ path: 'shell', component: Shell, children }];
    const app = await open('/shell/(a//side:secret)', routes, onDenied);
    expect(app.text()).toBe('a secret');
    await signIn(null);
    expect([app.router.url, app.text()]).toEqual([url, text]);
  });

  it('follows only the latest of the guards that are built per navigation', async () => {
    const mayEdit = (route, state) =>
      canActivateAbility('Article', 'edit', () => new Article(route.params.id))(route, state);
    const app = await open('/by/ann', [{ path: 'by/:id', component, canActivate: [mayEdit] }]);
    app.session.abilityContext.set(bob);
    await app.go('/by/bob');
    await settle();
    expect([app.router.url, app.onDenied.mock.calls]).toEqual(['/by/bob', []]);
    await signIn(ann);
    expect(app.text()).toBe('login');
  });

  it('goes on working after the router has destroyed a refused route’s injector', async () => {
    let injector;
    const routes = [
      {
        path: 'beta',
        component: page('beta'),
        providers: [
          provideAbilities([ability('Beta', (user) => user === bob)]),
          provideEnvironmentInitializer(() => (injector = inject(EnvironmentInjector))),
        ],
        canMatch: [canMatchAbility('Beta', 'view')],
      },
      { path: 'beta', component: page('waitlist'), canActivate },
    ];
    const routerFeatures = [withExperimentalAutoCleanupInjectors()];
    const app = await open('/beta', routes, toLogin, { routerFeatures });
    expect([app.text(), injector.destroyed]).toEqual(['waitlist', true]);
    await signIn(bob);
    expect(app.text()).not.toBe('waitlist');
    await signIn(ann);
    expect(app.text()).toBe('waitlist');
    await signIn(null);
    expect(app.text()).toBe('login');
  });

  it.each([
    ['keeps the page if that worked', ann, 'secret', 'login'],
    ['falls back if that failed', null, 'home', 'home'],
  ])('whose handler signs in again and returns the same URL %s', async (_name, user, ...texts) => {
    const app = await open('/secret?tab=2', [secret]);
    app.onDenied.mockImplementationOnce(async (_route, state) => {
      await Promise.resolve();
      app.session.abilityContext.set(user);
      return app.router.parseUrl(state.url);
    });
    await signIn(null);
    expect(app.text()).toBe(texts[0]);
    expect(app.onDenied).toHaveBeenCalledTimes(1);
    await signIn(null);
    expect(app.text()).toBe(texts[1]);
  });

  it.each([
    ['the user changes', [bob]],
    ['the reason changes', ['Suspended']],
    ['access comes back and ends again', ['', 'Trial over']],
  ])('takes a handler’s true as an excuse until %s', async (_name, changes) => {
    const reason = signal('');
    const abilities = [ability('Article', () => !reason() || deny(reason()))];
    const app = await open('/secret', [secret], toLogin, { abilities });
    app.onDenied.mockReturnValueOnce(true);
    reason.set('Trial over');
    await settle();
    await signIn({ ...ann });
    await app.go('/secret?page=2');
    await settle();
    expect([app.router.url, app.onDenied.mock.calls.length]).toEqual(['/secret?page=2', 1]);

    for (const change of changes) {
      (typeof change === 'string' ? reason : app.session.abilityContext).set(change as string);
      await settle();
    }
    expect(app.text()).toBe('login');
  });
});
