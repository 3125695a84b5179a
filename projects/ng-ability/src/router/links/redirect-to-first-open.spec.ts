import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { canMatchAbility, redirectToFirstOpen, withGuardTimeout } from 'ng-ability';
import { ann, bob, signIn } from '../../../../../test/app';
import { forAdmins, start } from '../../../../../test/linked-app';
import { page, pause } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

describe('redirectToFirstOpen', () => {
  const routes = [
    { path: 'start', redirectTo: redirectToFirstOpen(['/admin', '/403', '/login']) },
    { path: 'none', redirectTo: redirectToFirstOpen(['/admin', '/login?b=2']) },
    { path: 'admin', ...forAdmins },
  ];

  it.each([
    [bob, '/start?a=1#top', '/admin?a=1#top'],
    [ann, '/start', '/403'],
    [ann, '/none?a=1', '/login?a=1&b=2'],
  ])('waits for %j, and leads from %s to %s', async (user, from, to) => {
    const app = start(routes);
    app.session.abilityContextReady.set(false);
    const navigation = app.go(from);
    await pause();
    app.session.abilityContext.set(user);
    app.session.abilityContextReady.set(true);
    await navigation;
    expect(app.router.url).toBe(to);
  });

  it('passes over what is still pending when time is up', async () => {
    const app = start(routes, { features: [withGuardTimeout(10)] });
    app.session.abilityContextReady.set(false);
    await app.go('/start');
    expect(app.router.url).toBe('/403');
  });

  it.each([[[]], [['admin']]])('refuses %j', (urls) => {
    expect(() => redirectToFirstOpen(urls)).toThrow('URLs from the root');
  });
});

describe('it passes over a URL', () => {
  const component = page('page');
  const welcome = { path: 'welcome', component };
  const redirectTo = redirectToFirstOpen(['/admin', '/welcome']);
  const landing = { path: 'start', redirectTo };
  const hidden = { path: 'admin', component, canMatch: [canMatchAbility('Admin', 'view')] };

  it.each([
    ['whose refusal ends on the redirect itself', [hidden, welcome, { path: '**', redirectTo }]],
    [
      'whose refusal ends on a not-found page',
      [landing, hidden, welcome, { path: '**', component }],
    ],
    [
      'that is refused inside a lazy route',
      [landing, { path: 'admin', loadChildren: async () => [{ path: '', ...forAdmins }] }],
    ],
    [
      'that an app’s canMatch sends back',
      [{ ...hidden, canMatch: [() => false] }, welcome, { path: '**', redirectTo }],
    ],
    [
      'that an app’s guard sends back',
      [
        landing,
        { path: 'admin', component, canActivate: [() => inject(Router).parseUrl('/start')] },
      ],
    ],
    [
      'whose guard navigates back',
      [
        landing,
        {
          path: 'admin',
          component,
          canActivate: [() => (void inject(Router).navigateByUrl('/start'), false)],
        },
      ],
    ],
  ])('%s', async (_name, routes) => {
    const app = start([...routes, welcome]);
    await app.go('/start');
    await pause();
    expect(app.router.url).toBe('/welcome');
  });

  it('but not because it was picked before', async () => {
    const app = start([landing, hidden, welcome]);
    await signIn(bob);
    for (let round = 0; round < 5; round++) {
      void app.go('/start');
      await Promise.resolve();
      await app.go('/start');
      expect(app.router.url).toBe('/admin');
      await app.go('/login');
    }
  });
});

it('fails with the fix where even its last URL leads back', async () => {
  const app = start([{ path: '**', redirectTo: redirectToFirstOpen(['/a', '/b']) }]);
  await expect(app.go('/')).rejects.toThrow('End the list with a page that every user may open');
  takeConsole();
});

it('has a link to its section follow its list', async () => {
  const children = [
    { path: '', pathMatch: 'full', redirectTo: redirectToFirstOpen(['/section/a', '/section/b']) },
    { path: 'a', ...forAdmins },
    { path: 'b', ...forAdmins },
  ];
  const { access } = start([{ path: 'section', children }]);
  expect(access.canOpen('/section')).toBe(false);
  await signIn(bob);
  expect([access.canOpen('/section'), access.explain('/section').unknown]).toEqual([
    true,
    undefined,
  ]);
});
