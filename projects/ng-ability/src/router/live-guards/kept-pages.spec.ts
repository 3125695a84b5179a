import { Component, DestroyRef, inject } from '@angular/core';
import { ActivatedRoute, BaseRouteReuseStrategy, RouteReuseStrategy } from '@angular/router';
import { canActivateAbility, canMatchAbility, withLiveGuards } from 'ng-ability';
import { ability, ann, bob, signIn } from '../../../../../test/app';
import { page, routedApp } from '../../../../../test/routed-app';

/** As most strategies that apps copy are. */
class ByPath extends BaseRouteReuseStrategy {
  kept = new Map();
  shouldDetach = () => true;
  store = (route, handle) => this.kept.set(route.routeConfig.path, handle);
  shouldAttach = (route) => !!this.kept.get(route.routeConfig.path);
  retrieve = (route) => this.kept.get(route.routeConfig.path);
}

let created, destroyed;

@Component({ template: 'doc of {{ owner }}' })
class DocPage {
  owner = inject(ActivatedRoute).snapshot.params['owner'];
  number = ++created;
  constructor() {
    inject(DestroyRef).onDestroy(() => destroyed++);
  }
}

async function start() {
  created = destroyed = 0;
  const own = canActivateAbility('Doc', 'view', (route) => route.params['owner']);
  const app = routedApp(
    [
      { path: 'admin', component: page('admin'), canMatch: [canMatchAbility('Admin', 'view')] },
      { path: 'admin', component: page('upgrade') },
      {
        path: 'team/:owner',
        component: DocPage,
        canActivate: [canActivateAbility('Team', 'view')],
      },
      { path: 'docs/:owner', component: DocPage, canActivate: [own] },
      {
        path: 'shell',
        component: page('shell'),
        canActivate: [canActivateAbility('Team', 'view')],
        children: [
          { path: 'tab', component: DocPage },
          { path: 'other', component: page('other') },
        ],
      },
    ],
    {
      abilities: [
        ability('Admin', (user) => user?.id === 'ann' && !user.isDemoted),
        ability('Team', (user) => !!user),
        ability('Doc', (user, _action, owner) => user?.id === owner),
      ],
      features: [withLiveGuards()],
      providers: [{ provide: RouteReuseStrategy, useClass: ByPath }],
    },
  );
  await signIn(ann);
  return app;
}

describe('a page that a reuse strategy has kept', () => {
  it.each([
    ['another route with its path', '/admin', '/admin', 'upgrade'],
    ['another record', '/docs/ann', '/docs/bob', 'doc of bob'],
  ])('does not come back to a denied user under %s', async (_, first, second, text) => {
    const app = await start();
    await app.go(first);
    await app.go('/login');
    await signIn(bob);
    await app.go(second);
    await signIn(bob);
    expect(app.text()).toBe(text);
  });

  it.each([
    ['another user', bob],
    ['the same user without the role', { ...ann, isDemoted: true }],
  ])('does not take the place of the next page with its path, for %s', async (_, denied) => {
    const app = await start();
    await signIn(denied);
    await app.go('/admin');
    await signIn(ann);
    expect(app.text()).toBe('admin');
    await signIn(denied);
    expect(app.text()).toBe('upgrade');
  });

  it('does not go to another user, even one who may open it', async () => {
    const app = await start();
    await app.go('/team/a');
    await app.go('/login');
    await signIn(bob);
    await app.go('/team/a');
    expect(created).toBe(2);
  });

  it('is destroyed when it is refused', async () => {
    const app = await start();
    for (const user of [ann, bob, ann, bob]) {
      await signIn(user);
      await app.go('/team/a');
      await app.go('/login');
    }
    expect([created, destroyed]).toEqual([4, 3]);
  });

  it('is kept again for the next user under a guarded shell', async () => {
    const app = await start();
    await app.go('/shell/tab');
    await signIn(bob);
    await app.go('/shell/other');
    await app.go('/shell/tab');
    expect([created, destroyed]).toEqual([2, 1]);
  });

  it('comes back to a user who may still open it', async () => {
    const app = await start();
    await app.go('/docs/ann');
    await app.go('/login');
    await app.go('/docs/ann');
    await signIn({ ...ann });
    expect([app.text(), created]).toEqual(['doc of ann', 1]);
  });
});
