import { TestBed } from '@angular/core/testing';
import { redirectAbilityUnauthorizedHandler, RouteAccess, withLiveGuards } from 'ng-ability';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { settle, signIn } from '../../../test/app';
import { handler, page, pause, routedApp } from '../../../test/routed-app';
import { takeConsole } from '../../../test/strict-console';

const component = page('secret');
const user = (...names) => ({ id: 1, names });

function start(routes) {
  const app = routedApp(routes, {
    abilities: [permissionAbility({ names: (it) => it.names })],
    features: [withLiveGuards()],
    providers: [handler(redirectAbilityUnauthorizedHandler('/403', { guestUrl: '/login' }))],
  });
  /** Whether the page opens. Its link must have said the same. */
  const opens = async (who, url = '/area/secret') => {
    await app.go('/');
    await signIn(who);
    const isShown = TestBed.inject(RouteAccess).canOpen(url);
    await app.go(url).catch(() => false);
    await settle();
    expect(isShown).toBe(app.text() === 'secret');
    return isShown;
  };
  return { ...app, opens };
}

const places = {
  canActivate: (guard, data) => [
    { path: 'area', children: [{ path: 'secret', component, data, canActivate: [guard] }] },
  ],
  canActivateChild: (guard, data) => [
    { path: 'area', canActivateChild: [guard], children: [{ path: 'secret', component, data }] },
  ],
  canMatch: (guard, data) => [
    { path: 'area', children: [{ path: 'secret', component, data, canMatch: [guard] }] },
  ],
};

describe.each(Object.entries(places))('in %s, a guard', (_place, routes) => {
  describe.each([
    ['its rule', () => routes(permissionGuard({ any: ['a', 'b'], none: 'trial' }), undefined)],
    [
      'the route’s data',
      () =>
        routes(permissionGuard({ fromData: 'rule', default: {} }), {
          rule: { any: ['a', 'b'], none: 'trial' },
        }),
    ],
    [
      'its default',
      () =>
        routes(
          permissionGuard({ fromData: 'rule', default: { any: ['a', 'b'], none: 'trial' } }),
          {},
        ),
    ],
  ])('that goes by %s', (_name, create) => {
    it('admits whom the rule admits, as its link says', async () => {
      const { opens } = start(create());
      const seen = [];
      for (const who of [user('b'), user('c'), user('a', 'trial'), null])
        seen.push(await opens(who));
      expect(seen).toEqual([true, false, false, false]);
    });

    it('waits for the user, and closes the page when the name goes', async () => {
      const app = start(create());
      app.session.abilityContextReady.set(false);
      const navigation = app.go('/area/secret');
      await pause();
      app.session.abilityContext.set(user('a'));
      app.session.abilityContextReady.set(true);
      expect(await navigation).toBe(true);
      await signIn(user());
      expect(app.text()).not.toBe('secret');
    });
  });

  it('refuses a route without a rule, and says so', async () => {
    expect(
      await start(routes(permissionGuard({ fromData: 'rule' }), { rules: 'a' })).opens(user('a')),
    ).toBe(false);
    expect(takeConsole()).toEqual([expect.stringContaining("'secret' has no data.rule")]);
  });

  it.each([[undefined], [[]]])('does not use its default for the rule %p', async (rule) => {
    expect(
      await start(routes(permissionGuard({ fromData: 'rule', default: {} }), { rule })).opens(
        user('a'),
      ),
    ).toBe(false);
    expect(takeConsole()).toEqual([expect.stringContaining('A permission rule denies')]);
  });
});

it('reads every route on the way from canActivateChild', async () => {
  const children = [
    {
      path: 'area',
      data: { rule: 'a' },
      children: [{ path: 'secret', component, data: { rule: 'b' } }],
    },
  ];
  const { opens } = start([
    { path: 'x', canActivateChild: [permissionGuard({ fromData: 'rule' })], children },
  ]);
  const url = '/x/area/secret';
  expect([
    await opens(user('a'), url),
    await opens(user('b'), url),
    await opens(user('a', 'b'), url),
  ]).toEqual([false, false, true]);
});

it('takes no rule from a resolver', async () => {
  const [route] = places.canActivate(permissionGuard({ fromData: 'rule' }), { rule: 'a' });
  route.children[0].resolve = { rule: () => ({}) };
  expect(await start([route]).opens(user())).toBe(false);
});

describe('a default that stands in for a rule is warned of', () => {
  const guards = [permissionGuard({ fromData: 'rule', default: {} })];
  const data = { rule: 'a' };

  it.each([
    ['above', { data }, { canActivate: guards }, "No guard reads data.rule of 'area'"],
    ['below', { canActivate: guards }, { data }, "No guard reads data.rule of 'secret'"],
    ['above canMatch', { data }, { canMatch: guards }, 'is not inherited'],
    ['under another key', {}, { canActivate: guards, data: { rules: 'a' } }, "has 'rules'"],
  ])('when that stands %s', async (_name, outer, inner, message) => {
    await start([
      { path: 'area', ...outer, children: [{ path: 'secret', component, ...inner }] },
    ]).go('/area/secret');
    expect(takeConsole()).toEqual([expect.stringContaining(message)]);
  });
});

it('sends a guest and a user each their own way', async () => {
  const app = start(places.canActivate(permissionGuard({ signedIn: true, all: 'a' }), undefined));
  const urls = [];
  for (const who of [null, user()]) urls.push((await app.opens(who), app.router.url));
  expect(urls).toEqual(['/login', '/403']);
});

it('refuses a rule beside fromData', () => {
  expect(() => permissionGuard({ fromData: 'rule', all: 'a' })).toThrow('but not both');
});

describe.each(Object.entries(places))('in %s, fromData as a function', (_place, routes) => {
  const fromData = ({ needs }) => (needs ? `${needs.action.trim()}_${needs.type}` : undefined);

  it('makes the rule from the route’s data', async () => {
    const data = { needs: { action: 'view', type: 'tag' } };
    const { opens } = start(routes(permissionGuard({ fromData, default: {} }), data));
    expect([await opens(user('view_tag')), await opens(user('add_tag'))]).toEqual([true, false]);
  });

  it.each([
    ['gives nothing', {}, undefined, false, 'has no rule'],
    ['gives nothing, with a default', {}, 'a', true, undefined],
    ['throws, even with a default', { needs: {} }, {}, false, 'fromData threw'],
  ])('copes when it %s', async (_name, data, fallback, isOpen, warning) => {
    const { opens } = start(routes(permissionGuard({ fromData, default: fallback }), data));
    expect(await opens(user('a'))).toBe(isOpen);
    expect(takeConsole()).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });
});

describe('a rule in the data of a route above, with fromData as a function', () => {
  const guard = permissionGuard({ fromData: (data) => data['needs'], default: {} });
  const area = (guards) => [
    {
      path: 'area',
      data: { needs: 'admin' },
      ...guards,
      children: [{ path: 'secret', component, canActivate: [guard] }],
    },
  ];

  it.each([{}, { canActivateChild: [guard] }])(
    'is warned of if no guard reads it',
    async (guards) => {
      await start(area(guards)).opens(user());
      expect(takeConsole()).toEqual([expect.stringContaining("rule in the data of 'area'")]);
    },
  );

  it('counts where the guard stands on that route', async () => {
    const { opens } = start(area({ canActivate: [guard] }));
    expect([await opens(user()), await opens(user('admin'))]).toEqual([false, true]);
  });
});
