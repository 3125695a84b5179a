import { Component, signal } from '@angular/core';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  redirectAbilityUnauthorizedHandler,
  withGuardTimeout,
  withLiveGuards,
} from 'ng-ability';
import { ann, settle, signIn } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const guards = {
  canActivate: [canActivateAbility('Article', 'create')],
  canActivateChild: [canActivateChildAbility('Article', 'create')],
  canMatch: [canMatchAbility('Article', 'create')],
};

const liveApp = (routes) =>
  routedApp(routes, {
    features: [withLiveGuards()],
    providers: [handler(redirectAbilityUnauthorizedHandler('/login'))],
  });

describe.each(Object.keys(guards))('access by %s that ends', (kind) => {
  it.each([
    ['a resolver', 'outside', '/403'],
    ['a resolver', 'inside', '/area/list'],
    ['a chunk', 'outside', '/403'],
    ['a chunk', 'inside', '/area/list'],
  ])('while %s loads constructs nothing, from %s the area', async (slow, _name, from) => {
    const constructed = jest.fn();
    @Component({ template: 'report' })
    class Report {
      constructor() {
        constructed();
      }
    }
    const load = async () => {
      await pause(5);
      app.session.abilityContext.set(null);
      return Report;
    };
    const report =
      slow === 'a chunk' ? { loadComponent: load } : { component: Report, resolve: { load } };
    const children = [
      { path: 'list', component: page('list') },
      { path: 'report', ...report },
    ];
    const app = liveApp([
      { path: 'area', [kind]: guards[kind], children },
      { path: 'area/:any', redirectTo: 'login' },
    ]);
    await app.go(from);
    await app.go('/area/report');
    await settle();
    expect(constructed).not.toHaveBeenCalled();
    expect(app.text()).toBe('login');
  });
});

describe('a user whom canDeactivate holds on a denied page', () => {
  async function hold() {
    const mayLeave = jest.fn(() => false);
    const form = {
      path: 'form',
      component: page('form'),
      canDeactivate: [() => mayLeave()],
      children: [{ path: 'details', component: page('details') }],
    };
    const children = [form, { path: 'list', component: page('list') }];
    const app = liveApp([{ path: 'area', canActivate: guards.canActivate, children }]);
    await app.go('/area/form?id=1');
    await signIn(null);
    return { ...app, mayLeave };
  }

  it('is asked once, and not again right after choosing to stay', async () => {
    const app = await hold();
    await settle();
    expect([app.text(), app.mayLeave.mock.calls.length]).toEqual(['form', 1]);
    await app.go('/403');
    await settle();
    expect([app.text(), app.mayLeave.mock.calls.length]).toEqual(['form', 2]);
  });

  it.each(['/area/form/details?id=1', '/area/form?id=2'])('does not get to %s', async (url) => {
    const app = await hold();
    expect(await app.go(url)).toBe(false);
    await settle();
    expect([app.router.url, app.text()]).toEqual(['/area/form?id=1', 'form']);
  });

  it.each(['/area/list', '/area/form?id=1#saved'])(
    'is taken off the page once it lets go, on the way to %s',
    async (url) => {
      const app = await hold();
      app.mayLeave.mockReturnValue(true);
      await app.go(url);
      await settle();
      expect(app.text()).toBe('login');
    },
  );

  it('moves freely when access is back, and is evicted when it ends again', async () => {
    const app = await hold();
    await signIn(ann);
    await app.go('/area/form/details?id=2');
    expect(app.text()).toBe('form details');
    app.mayLeave.mockReturnValue(true);
    await signIn(null);
    expect(app.text()).toBe('login');
  });
});

describe('a navigation below a guard that stays, while the user is being refreshed,', () => {
  async function startOne(features = []) {
    const built = jest.fn();
    @Component({ template: 'inner' })
    class Inner {
      built = built();
    }
    const canActivate = [canActivateAbility('Article', 'create')];
    const app = routedApp(
      [
        {
          path: 'area',
          component: page('area'),
          canActivate,
          children: [{ path: 'inner', component: Inner }],
        },
      ],
      {
        features: [withLiveGuards(), ...features],
      },
    );
    const refreshing = signal(false);
    Object.assign(app.session, { abilityContextRefreshing: refreshing });
    await app.go('/area');
    refreshing.set(true);
    const navigation = app.go('/area/inner');
    await pause();
    return { ...app, built, refreshing, navigation };
  }

  it.each([
    [ann, 'area inner', 1],
    [null, 'home', 0],
  ])('waits, and goes by %p', async (user, text, built) => {
    const app = await startOne();
    expect(app.text()).toBe('area');
    app.session.abilityContext.set(user);
    app.refreshing.set(false);
    await settle();
    expect([app.text(), app.built.mock.calls.length]).toEqual([text, built]);
    expect(app.router.config[0].children[0].canActivate).toBeUndefined();
  });

  it('is refused when time runs out', async () => {
    const app = await startOne([withGuardTimeout(30)]);
    expect([await app.navigation, app.text()]).toEqual([false, 'area']);
  });
});
