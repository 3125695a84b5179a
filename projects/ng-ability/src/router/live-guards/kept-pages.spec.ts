import { Component, inject } from '@angular/core';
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

let created;

@Component({ template: 'doc of {{ owner }}' })
class DocPage {
  owner = inject(ActivatedRoute).snapshot.params['owner'];
  number = ++created;
}

async function start() {
  created = 0;
  const own = canActivateAbility('Doc', 'view', (route) => route.params['owner']);
  const app = routedApp(
    [
      { path: 'admin', component: page('admin'), canMatch: [canMatchAbility('Admin', 'view')] },
      { path: 'admin', component: page('upgrade') },
      { path: 'docs/:owner', component: DocPage, canActivate: [own] },
    ],
    {
      abilities: [
        ability('Admin', (user) => user?.id === 'ann'),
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

  it('comes back to a user who may still open it', async () => {
    const app = await start();
    await app.go('/docs/ann');
    await app.go('/login');
    await app.go('/docs/ann');
    await signIn({ ...ann });
    expect([app.text(), created]).toEqual(['doc of ann', 1]);
  });
});
