import { inject } from '@angular/core';
import { createUrlTreeFromSnapshot, RedirectCommand, Router } from '@angular/router';
import { canActivateAbility, canActivateChildAbility } from 'ng-ability';
import { Article } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const read = (route) => route.data['article'];
const mayEdit = canActivateAbility('Article', 'edit', read);
const draft = (resolver, rest: object = { canActivate: [mayEdit] }) => ({
  path: 'draft',
  component: page('draft'),
  resolve: { article: resolver },
  ...rest,
});
const shown = ({ router }) => router.routerState.snapshot.root.firstChild.firstChild.data.article;

describe('an early resolver', () => {
  it.each([
    ['without a component', {}],
    ['with a component', { component: page('tenant') }],
  ])('waits for a parent %s to switch the tenant', async (_name, parent) => {
    let tenant;
    const switchTenant = jest.fn(({ params }) => pause().then(() => (tenant = params.tenant)));
    const children = [
      { path: 'start', component: page('start') },
      draft(() => new Article('ann', `Plans of ${tenant}`)),
    ];
    const app = routedApp([{ path: 't/:tenant', ...parent, resolve: { switchTenant }, children }]);
    await app.go('/t/north/start');
    await app.go('/t/south/draft');
    expect(shown(app).title).toBe('Plans of south');
    expect(switchTenant).toHaveBeenCalledTimes(2);
  });

  it('does not run if a parent’s resolver redirects', async () => {
    const load = jest.fn();
    const tenant = () => new RedirectCommand(inject(Router).parseUrl('/403'));
    const app = routedApp([{ path: 't', resolve: { tenant }, children: [draft(load)] }]);
    await app.go('/t/draft');
    expect([app.text(), load.mock.calls]).toEqual(['403', []]);
  });

  const toList = (route) => new RedirectCommand(createUrlTreeFromSnapshot(route, ['../list']));
  it.each([
    ['itself', draft(toList)],
    [
      'through the guard’s callback',
      draft(() => null, {
        canActivate: [canActivateAbility('Article', 'edit', (it) => read(it) ?? toList(it))],
      }),
    ],
  ])('can redirect relative to its snapshot, %s', async (_name, route) => {
    const children = [route, { path: 'list', component: page('list') }];
    const app = routedApp([{ path: 't/:tenant', children }]);
    await app.go('/t/north/draft');
    expect(app.router.url).toBe('/t/north/list');
  });

  it('works from a frozen resolve object, where it runs twice', async () => {
    const load = jest.fn(async () => new Article('ann'));
    const route = draft(load);
    Object.freeze(route.resolve);
    const app = routedApp([{ path: 't', children: [route] }]);
    await app.go('/t/draft');
    expect(shown(app)).toEqual(new Article('ann'));
    expect(load).toHaveBeenCalledTimes(2);
  });

  describe.each([
    ['canActivate', 'canActivate'],
    ['canActivate', 'canActivateChild'],
    ['canActivateChild', 'canActivate'],
    ['canActivateChild', 'canActivateChild'],
  ])('for %s, below a slow %s guard,', (ours, theirs) => {
    it.each([
      ['refuses', () => false, '', 0],
      ['redirects', (router) => router.parseUrl('/login'), 'login', 0],
      ['passes', () => true, 'draft', 1],
    ])('runs only if allowed: the guard %s', async (_name, answer, text, loads) => {
      const load = jest.fn(() => new Article('ann'));
      const login = (_route, _state, router = inject(Router)) => pause().then(() => answer(router));
      const mayView = canActivateChildAbility('Article', 'view', read);
      const area =
        ours === 'canActivate'
          ? { path: 'area', children: [draft(load)] }
          : { path: 'area', canActivateChild: [mayView], children: [draft(load, {})] };
      const app = routedApp([{ path: 't', [theirs]: [login], children: [area] }], {
        providers: [handler(() => false)],
      });
      await app.go('/t/area/draft');
      expect(app.text()).toBe(text);
      expect(load).toHaveBeenCalledTimes(loads);
    });
  });

  it('does not run if the parent’s other canActivateChild guard refuses', async () => {
    const load = jest.fn(() => new Article('ann'));
    const canActivateChild = [
      () => pause().then(() => false),
      canActivateChildAbility('Article', 'edit', read),
    ];
    const app = routedApp([{ path: 't', canActivateChild, children: [draft(load, {})] }]);
    expect([await app.go('/t/draft'), load.mock.calls]).toEqual([false, []]);
  });
});
