import { inject, Injectable, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { RedirectCommand, Router } from '@angular/router';
import {
  canActivateAbility,
  canActivateChildAbility,
  cancelAbilityUnauthorizedHandler,
} from 'ng-ability';
import { EMPTY, of, race, Subject } from 'rxjs';
import { Article } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

const component = page('edit');
const mayEdit = (read = (route) => route.data['article']) =>
  canActivateAbility('Article', 'edit', read);
const loader = () => jest.fn((route) => pause(1).then(() => new Article(route.params['id'])));
const start = (...routes) =>
  routedApp(routes, { providers: [handler(cancelAbilityUnauthorizedHandler)] });
const dataOf = (app) => app.router.routerState.snapshot.root.firstChild.data;

describe('a guard that reads resolved data', () => {
  it('decides on the loaded thing, which is loaded once per navigation and reaches the page', async () => {
    const article = loader();
    const app = start({
      path: ':id/edit',
      component,
      resolve: { article },
      canActivate: [mayEdit(), mayEdit()],
    });
    expect([await app.go('/bob/edit'), await app.go('/ann/edit')]).toEqual([false, true]);
    expect(article).toHaveBeenCalledTimes(2);
    expect(dataOf(app).article).toBe(await article.mock.results[1].value);
    await app.go('/');
    await app.go('/ann/edit');
    expect(article).toHaveBeenCalledTimes(3);
  });

  it('does not run other resolvers before the decision', async () => {
    const history = jest.fn(() => 'history');
    const app = start({
      path: ':id/edit',
      component,
      resolve: { history, article: loader() },
      canActivate: [mayEdit()],
    });
    await app.go('/bob/edit');
    expect(history).not.toHaveBeenCalled();
    await app.go('/ann/edit');
    expect(dataOf(app).history).toBe('history');
  });

  it.each([
    ['parent.data', (route) => route.parent.data['article']],
    ['inherited data', (route) => route.data['article']],
    ['pathFromRoot', (route) => route.pathFromRoot[1].data['article']],
    ['a nested property', (route) => ({ authorId: route.parent.data['article'].authorId })],
    ['a spread', (route) => ({ ...route.parent.data }).article],
    ['data after an await', async (route) => (await pause(1), route.parent.data['article'])],
    [
      'data inside try',
      (route) => {
        try {
          return route.parent.data['article'];
        } catch {
          return new Article('ann');
        }
      },
    ],
  ])('reads %s on a deep link', async (_name, read) => {
    const article = loader();
    const app = start({
      path: ':id',
      resolve: { article },
      children: [{ path: 'edit', component, canActivate: [mayEdit(read)] }],
    });
    expect([await app.go('/bob/edit'), await app.go('/ann/edit')]).toEqual([false, true]);
    expect(article).toHaveBeenCalledTimes(2);
  });

  it('uses what a parent that stays active has loaded already', async () => {
    const article = loader();
    const children = ['edit', 'meta'].map((path) => ({
      path,
      component,
      canActivate: [mayEdit((route) => route.parent.data['article'])],
    }));
    const app = start({ path: ':id', component, resolve: { article }, children });
    expect([
      await app.go('/ann/edit'),
      await app.go('/ann/meta'),
      await app.go('/ann/edit'),
    ]).toEqual([true, true, true]);
    expect(article).toHaveBeenCalledTimes(1);
    expect(await app.go('/bob/edit')).toBe(false);
  });

  it('prefers the resolver to a static default, and a child’s static data to its parent’s resolver', async () => {
    const children = [
      {
        path: 'static',
        component,
        data: { article: new Article('ann') },
        canActivate: [mayEdit()],
      },
    ];
    const app = start(
      {
        path: ':id/edit',
        component,
        data: { article: new Article('ann') },
        resolve: { article: loader() },
        canActivate: [mayEdit()],
      },
      { path: ':id', resolve: { article: loader() }, children },
    );
    expect([await app.go('/bob/edit'), await app.go('/bob/static')]).toEqual([false, true]);
  });

  it('runs a resolver in the injector of its own route', async () => {
    const AUTHOR = new InjectionToken('author');
    const author = (useValue) => [{ provide: AUTHOR, useValue }];
    const resolve = () => ({ article: () => new Article(inject(AUTHOR)) });
    const app = start(
      {
        path: 'up',
        providers: author('ann'),
        resolve: resolve(),
        children: [{ path: '', component, providers: author('bob'), canActivate: [mayEdit()] }],
      },
      {
        path: 'down',
        providers: author('bob'),
        canActivateChild: [
          canActivateChildAbility('Article', 'edit', (route) => route.data['article']),
        ],
        children: [{ path: '', component, providers: author('ann'), resolve: resolve() }],
      },
    );
    expect([await app.go('/up'), await app.go('/down')]).toEqual([true, true]);
  });

  it('gives a resolver the ancestor’s data that it counts on', async () => {
    const fetch = jest.fn((owner) => new Article(owner));
    const owner = jest.fn(async (route) => route.params['id']);
    const child = {
      path: 'edit',
      component,
      resolve: { article: (route) => fetch(route.parent.data['owner']) },
      canActivate: [mayEdit()],
    };
    expect(
      await start({ path: ':id', resolve: { owner }, children: [child] }).go('/ann/edit'),
    ).toBe(true);
    expect([owner.mock.calls.length, fetch.mock.calls]).toEqual([1, [['ann']]]);
  });

  it('takes a resolver class, and still runs it where no guard reads it', async () => {
    @Injectable({ providedIn: 'root' })
    class ArticleResolver {
      resolve = loader();
    }
    const resolve = { article: ArticleResolver };
    const app = start(
      { path: ':id/edit', component, resolve, canActivate: [mayEdit()] },
      { path: ':id/read', component, resolve },
    );
    expect([await app.go('/ann/edit'), await app.go('/bob/read')]).toEqual([true, true]);
    expect(dataOf(app).article.authorId).toBe('bob');
    expect(TestBed.inject(ArticleResolver).resolve).toHaveBeenCalledTimes(2);
  });

  it('follows a resolver’s redirect, fails with its error, and cancels if it is empty', async () => {
    const route = (path, article) => ({
      path,
      component,
      resolve: { article },
      canActivate: [canActivateAbility('Article', 'view', (it) => it.data['article'].title)],
    });
    const app = start(
      route('gone', () => new RedirectCommand(inject(Router).parseUrl('/403'))),
      route('broken', () => Promise.reject(new Error('boom'))),
      route('empty', () => EMPTY),
    );
    await app.go('/gone');
    await expect(app.go('/broken')).rejects.toThrow('boom');
    expect([await app.go('/empty'), app.router.url]).toEqual([false, '/403']);
  });

  it('cancels the resolver when the navigation is overtaken', async () => {
    const loading = new Subject();
    const app = start({
      path: 'edit',
      component,
      resolve: { article: () => loading },
      canActivate: [mayEdit()],
    });
    app.go('/edit');
    await pause();
    expect(loading.observed).toBe(true);
    await app.go('/');
    expect(loading.observed).toBe(false);
  });

  it('leaves the resolver to the router when a guard of the app’s gives up on it', async () => {
    const impatient = (route, state) => race(mayEdit()(route, state), of(true));
    const app = start({
      path: ':id/edit',
      component,
      resolve: { article: loader() },
      canActivate: [impatient],
    });
    expect([await app.go('/ann/edit'), dataOf(app)['article'].authorId]).toEqual([true, 'ann']);
  });

  it('goes on loading for a second guard when the first gives up', async () => {
    const impatient = (route, state) => race(mayEdit()(route, state), Promise.resolve(true));
    const canActivate = [impatient, mayEdit()];
    const app = start({ path: ':id/edit', component, resolve: { article: loader() }, canActivate });
    expect(await app.go('/ann/edit')).toBe(true);
  });

  it('works as a child guard inside a guard of the app’s that passes its own state', async () => {
    const guard = canActivateChildAbility('Article', 'edit', (route) => route.data['article']);
    const app = start({
      path: '',
      canActivateChild: [(route, { url, root }) => guard(route, { url, root } as never)],
      children: [{ path: ':id/edit', component, resolve: { article: loader() } }],
    });
    expect(await app.go('/ann/edit')).toBe(true);
  });

  it.each(['before', 'after'])('has the handler of a child guard %s it run once', async (place) => {
    const onDenied = jest.fn(() => false);
    const guards = [
      canActivateChildAbility('Article', 'purge'),
      canActivateChildAbility('Article', 'edit', (route) => route.data['article']),
    ];
    const children = [{ path: ':id', component, resolve: { article: loader() } }];
    const canActivateChild = place === 'before' ? guards : guards.reverse();
    const app = routedApp([{ path: 'by', canActivateChild, children }], {
      providers: [handler(onDenied)],
    });
    expect([await app.go('/by/ann'), onDenied.mock.calls.length]).toEqual([false, 1]);
  });

  it('shares nothing between two apps on one route config', async () => {
    const article = loader();
    const route = { path: ':id/edit', component, resolve: { article }, canActivate: [mayEdit()] };
    expect(await start(route).go('/ann/edit')).toBe(true);
    TestBed.resetTestingModule();
    expect(await start(route).go('/ann/edit')).toBe(true);
    expect(article).toHaveBeenCalledTimes(2);
  });
});
