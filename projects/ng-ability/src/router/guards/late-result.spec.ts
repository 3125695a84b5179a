import { ApplicationRef, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NavigationEnd, Router } from '@angular/router';
import {
  AbilityGuardUnauthorizedError,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
} from 'ng-ability';
import { firstValueFrom, map } from 'rxjs';
import { ann, Article, collectErrors, Session, settle } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('secret');
const creators = {
  canActivate: canActivateAbility,
  canActivateChild: canActivateChildAbility,
  canMatch: canMatchAbility,
};

/** Opens the page while the user is still loading. */
async function visit(guards, user, onDenied: () => unknown = () => false) {
  const { errors, provider } = collectErrors();
  const app = routedApp(
    [
      { path: 'secret', ...guards, children: [{ path: '', component }] },
      { path: 'secret', component: page('fallback') },
    ],
    { providers: [provider, handler(onDenied)] },
  );
  app.session.abilityContextReady.set(false);
  const navigation = app.go('/secret');
  await pause();
  app.session.abilityContext.set(user);
  app.session.abilityContextReady.set(true);
  await navigation;
  await settle();
  return { isIn: app.text() === 'secret', text: app.text(), errors };
}

describe.each(Object.entries(creators))('a function around %s', (kind, create) => {
  const signedIn = create('Article', 'create');
  const anyone = create('Article', 'view');
  const ownsIt = create('Article', 'edit', () => pause().then(() => new Article('ann')));

  describe.each([
    ['awaits it', async (...args) => await signedIn(...args)],
    ['awaits it and its thing', async (...args) => (await ownsIt(...args)) === true],
    ['returns it from a promise', async (...args) => signedIn(...args)],
    ['subscribes to it', (...args) => firstValueFrom(signedIn(...args))],
    ['pipes it', (...args) => signedIn(...args).pipe(map((it) => it))],
    [
      'awaits two',
      async (...args) =>
        (await Promise.all([anyone(...args), signedIn(...args)])).every((it) => it === true),
    ],
  ])('that %s', (_name, wrapper) => {
    it.each([
      [ann, true],
      [null, false],
    ])('gets its result for %p', async (user, isIn) => {
      expect(await visit({ [kind]: [wrapper] }, user)).toMatchObject({ isIn, errors: [] });
    });
  });

  it.each([
    ['drops it with &&', (...args) => signedIn(...args) && anyone(...args)],
    ['takes it for a yes', (...args) => !!signedIn(...args)],
    ['awaits a pipe of it', async (...args) => await signedIn(...args).pipe(map((it) => it))],
  ])('that %s lets nobody in, and is told why', async (_name, wrapper) => {
    expect(await visit({ [kind]: [wrapper] }, null)).toMatchObject({
      isIn: false,
      errors: [{ code: 'unread-guard', message: expect.stringContaining('side by side') }],
    });
  });
});

it('lets nobody in when a handler’s promise is dropped', async () => {
  const { errors, provider } = collectErrors();
  const mayEdit = canActivateAbility('Article', 'edit');
  const app = routedApp(
    [{ path: 'secret', component, canActivate: [(...args) => mayEdit(...args) && true] }],
    {
      providers: [provider, handler(async () => false)],
    },
  );
  expect([await app.go('/secret'), errors.length]).toEqual([false, 1]);
});

it('warns when a redirect that came at once is dropped, which cannot be told from an "or"', async () => {
  const mayEdit = canActivateAbility('Article', 'edit');
  const app = routedApp(
    [{ path: 'secret', component, canActivate: [(...args) => mayEdit(...args) && true] }],
    {
      providers: [handler(() => inject(Router).parseUrl('/403'))],
    },
  );
  await app.go('/secret');
  expect(takeConsole()).toEqual([expect.stringContaining('A redirect is truthy')]);
});

it('warns of a dropped redirect that was awaited', async () => {
  const signedIn = canActivateAbility('Article', 'create');
  const canActivate = [async (...args) => (await signedIn(...args)) && true];
  await visit({ canActivate }, null, () => inject(Router).parseUrl('/403'));
  expect(takeConsole()).toEqual([expect.stringContaining('A redirect is truthy')]);
});

it('runs no handler for an awaited guard whose navigation was overtaken', async () => {
  const [signedIn, onDenied] = [canActivateAbility('Article', 'create'), jest.fn(() => false)];
  const canActivate = [async (...args) => await signedIn(...args)];
  const app = routedApp([{ path: 'secret', component, canActivate }], {
    providers: [handler(onDenied)],
  });
  app.session.abilityContextReady.set(false);
  app.go('/secret');
  await pause();
  await app.go('/login');
  app.session.abilityContext.set(null);
  app.session.abilityContextReady.set(true);
  await settle();
  expect(onDenied).not.toHaveBeenCalled();
});

describe('a result that goes unread does no harm', () => {
  it('when the router passes over its route', async () => {
    const canMatch = [() => false, canMatchAbility('Article', 'create')];
    expect(await visit({ canMatch }, ann)).toMatchObject({ text: 'fallback', errors: [] });
  });

  it('when a menu has asked about another route', async () => {
    const askForMenu = () => {
      const { snapshot } = inject(Router).routerState;
      return !!canActivateAbility('Article', 'create')(snapshot.root, snapshot);
    };
    expect(await visit({ canActivate: [askForMenu] }, ann)).toMatchObject({
      isIn: true,
      errors: [],
    });
  });
});

describe('the throwing handler in canActivateChild', () => {
  const ours = canActivateChildAbility('Article', 'edit');
  const login = () => !!inject(Session).abilityContext() || inject(Router).parseUrl('/login');
  const start = (canActivateChild) =>
    routedApp([{ path: 'secret', canActivateChild, children: [{ path: '', component }] }]);

  it.each([[ours], [(...args) => ours(...args)]])(
    'gives way to a login guard before it (%#)',
    async (guard) => {
      const app = start([login, guard]);
      app.session.abilityContext.set(null);
      expect([await app.go('/secret'), app.router.url]).toEqual([true, '/login']);
    },
  );

  it('still fails the navigation if that guard passes', async () => {
    await expect(start([login, ours]).go('/secret')).rejects.toThrow(AbilityGuardUnauthorizedError);
  });
});

it('a navigation that waited does not finish inside change detection', async () => {
  const app = routedApp([
    { path: 'secret', component, canActivate: [canActivateAbility('Article', 'view')] },
  ]);
  const ticks = [];
  app.router.events.subscribe((event) => {
    try {
      if (event instanceof NavigationEnd) ticks.push(TestBed.inject(ApplicationRef).tick());
    } catch (error) {
      ticks.push(error);
    }
  });
  app.session.abilityContextReady.set(false);
  const navigation = app.go('/secret');
  await pause();
  app.session.abilityContextReady.set(true);
  expect([await navigation, ticks]).toEqual([true, [undefined]]);
});
