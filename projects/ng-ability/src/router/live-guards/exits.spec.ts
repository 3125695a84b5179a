import { Location } from '@angular/common';
import { TestBed } from '@angular/core/testing';
import { canActivateAbility, canMatchAbility, withLiveGuards } from 'ng-ability';
import { ann, collectErrors, settle, signIn } from '../../../../../test/app';
import { handler, page, routedApp } from '../../../../../test/routed-app';

const component = page('secret');

describe('a rematch', () => {
  it.each([
    ['an ordinary navigation', {}, '/secret?tab=2#top'],
    ['browserUrl', { browserUrl: '/alias' }, '/alias'],
    ['skipLocationChange', { skipLocationChange: true }, '/login'],
  ])('keeps the address bar and the history after %s', async (_name, extras, address) => {
    const app = routedApp(
      [
        { path: 'secret', component, canMatch: [canMatchAbility('Article', 'create')] },
        { path: 'secret', component: page('teaser') },
      ],
      { features: [withLiveGuards()] },
    );
    const location = TestBed.inject(Location);
    const state = { from: 'search' };
    await app.go('/403');
    await app.router.navigateByUrl('/login', { state });
    await app.router.navigateByUrl('/secret?tab=2#top', { state, ...extras });

    for (const [user, text] of [
      [null, 'teaser'],
      [ann, 'secret'],
    ]) {
      await signIn(user);
      expect([app.text(), location.path(true)]).toEqual([text, address]);
      expect(location.getState()).toMatchObject(state);
    }
    location.back();
    expect(location.path()).toBe(address === '/login' ? '/403' : '/login');
  });
});

describe('a fallbackUrl that does not open', () => {
  const canActivate = [canActivateAbility('Article', 'create')];

  it.each([
    ['is denied too', '/members'],
    ['is the denied page itself', '/secret'],
    ['matches no route', '/nowhere'],
  ])('leaves an empty page and an error if it %s', async (_name, fallbackUrl) => {
    const { errors, provider } = collectErrors();
    const app = routedApp(
      ['secret', 'members'].map((path) => ({ path, component, canActivate })),
      { features: [withLiveGuards({ fallbackUrl })], providers: [handler(() => false), provider] },
    );
    await app.go('/secret');
    await signIn(null);
    expect(app.text()).toBe('');
    expect(errors).toMatchObject([
      { code: 'invalid-option', message: expect.stringContaining(`fallback URL ${fallbackUrl}`) },
    ]);

    await app.go('/');
    await settle();
    expect(app.text()).toBe('home');
  });
});
