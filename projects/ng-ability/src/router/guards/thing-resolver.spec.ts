import { inject } from '@angular/core';
import { RedirectCommand, Router } from '@angular/router';
import {
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  withGuardTimeout,
} from 'ng-ability';
import { ann, Article } from '../../../../../test/app';
import { handler, page, routedApp } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const component = page('secret');
const guards = {
  canActivate: canActivateAbility,
  canActivateChild: canActivateChildAbility,
  canMatch: canMatchAbility,
};

function guardedApp(kind, action, thing, features = []) {
  const onDenied = jest.fn().mockReturnValue(false);
  const guard = guards[kind]('Article', action, thing);
  const app = routedApp(
    [
      { path: 'secret', [kind]: [guard], children: [{ path: '', component }] },
      { path: 'secret', component: page('unmatched') },
    ],
    { features, providers: [handler(onDenied)] },
  );
  return { ...app, onDenied };
}

describe.each(Object.keys(guards))('the thing resolver of %s', (kind) => {
  it('gets the router state, if there is one yet', async () => {
    const thing = jest.fn((_route, _state) => new Article('ann'));
    await guardedApp(kind, 'edit', thing).go('/secret?tab=2');
    expect(thing.mock.calls[0][1]?.url).toBe(kind === 'canMatch' ? undefined : '/secret?tab=2');
  });

  it('is not skipped for a user who arrives just as the wait runs out', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
    // Anyone may view articles in general, so a check without the thing would allow.
    const app = guardedApp(kind, 'view', () => new Article('bob'), [withGuardTimeout(1000)]);
    app.session.abilityContextReady.set(false);
    // Due at the same time as the guard's timer, and ahead of it, so no effect runs in between.
    setTimeout(() => {
      app.session.abilityContext.set(ann);
      app.session.abilityContextReady.set(true);
    }, 1000);
    const navigation = app.go('/secret');
    await jest.advanceTimersByTimeAsync(0);
    jest.advanceTimersByTime(1000);
    await jest.advanceTimersByTimeAsync(100);
    await navigation;

    expect(app.text()).toBe(kind === 'canMatch' ? 'unmatched' : '');
    expect(app.onDenied.mock.calls.map(([, , decision]) => decision.outcome)).toEqual(
      kind === 'canMatch' ? [] : ['pending'],
    );
    expect(takeConsole()).toEqual([expect.stringContaining('gave up waiting')]);
  });

  it.each([null, undefined])('is warned of once if it gives %p and that allows', async (thing) => {
    const app = guardedApp(kind, 'view', async () => thing);
    for (const url of ['/secret', '/', '/secret']) await app.go(url);
    expect(app.text()).toBe('secret');
    expect(takeConsole()).toEqual([
      expect.stringMatching(`The ${kind} guard on .*Article.* allowed /secret, .* gave ${thing}`),
    ]);
  });

  it.each([
    ['the ability denies without a thing', 'edit', () => null, false],
    ['the thing is merely falsy', 'view', () => 0, true],
    ['there is no resolver', 'view', undefined, true],
    ['it redirects', 'view', () => new RedirectCommand(inject(Router).parseUrl('/403')), false],
  ])('draws no warning if %s', async (_name, action, thing, opens) => {
    const app = guardedApp(kind, action, thing);
    await app.go('/secret');
    expect([app.text() === 'secret', takeConsole()]).toEqual([opens, []]);
  });
});
