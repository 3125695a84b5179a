import { Component, inject } from '@angular/core';
import { Router, RouterOutlet } from '@angular/router';
import { canActivateAbility, withLiveGuards } from 'ng-ability';
import { settle, signIn } from '../../../../../test/app';
import { handler, page, pause, routedApp } from '../../../../../test/routed-app';

@Component({ template: '<router-outlet /> <router-outlet name="side" />', imports: [RouterOutlet] })
class Shell {}

const secret = {
  path: 'x',
  component: page('secret'),
  canActivate: [canActivateAbility('Article', 'create')],
};

async function signOutAt(url, routes) {
  const app = routedApp(routes, {
    features: [withLiveGuards()],
    providers: [handler(() => inject(Router).parseUrl('/login'))],
  });
  await app.go(url);
  await signIn(null);
  await pause(60);
  await settle();
  return app;
}

describe('the canDeactivate of an allowed outlet', () => {
  const note = (mayLeave) => ({
    path: 'note',
    outlet: 'side',
    component: page('note'),
    canDeactivate: [mayLeave],
  });

  it.each([
    ['keeps its own page, and not the denied one', false, {}, '/login(side:note)'],
    [
      'does so beside a page that is willing to go',
      false,
      { canDeactivate: [() => true] },
      '/login(side:note)',
    ],
    ['may let its own page go too', true, {}, '/login'],
  ])('%s', async (_name, answer, own, url) => {
    const mayLeave = jest.fn(() => answer);
    const app = await signOutAt('/x(side:note)', [{ ...secret, ...own }, note(mayLeave)]);
    expect([app.router.url, mayLeave.mock.calls.length]).toEqual([url, 1]);
  });

  it.each([
    ['shell', '/shell/(x//side:note)'],
    ['', '/x(side:note)'],
  ])('does not keep a denied page in the shell at %p', async (path, url) => {
    const app = await signOutAt(url, [
      { path, component: Shell, children: [secret, note(() => false)] },
    ]);
    expect(app.text()).toBe('note');
  });

  it('leaves a hold to the denied page’s own guard', async () => {
    const own = jest.fn(() => false);
    const app = await signOutAt('/x(side:note)', [
      { ...secret, canDeactivate: [own] },
      note(() => true),
    ]);
    expect([app.router.url, own.mock.calls.length]).toEqual(['/x(side:note)', 2]);
  });
});

describe.each([
  ['navigates back', (router, url) => !router.navigateByUrl(url)],
  [
    'reloads its page',
    (router, url) => !router.navigateByUrl(url, { onSameUrlNavigation: 'reload' }),
  ],
  ['navigates back after asking', (router, url) => pause(1).then(() => !router.navigateByUrl(url))],
  ['navigates back after refusing', (router, url) => !setTimeout(() => router.navigateByUrl(url))],
  [
    'reloads its page after refusing',
    (router, url) =>
      !setTimeout(() => router.navigateByUrl(url, { onSameUrlNavigation: 'reload' })),
  ],
  ['redirects back', (router, url) => router.parseUrl(url)],
])('a canDeactivate that %s', (_name, refuse) => {
  it('prompts once, and again after the user’s next move', async () => {
    const prompt = jest.fn((_page, _route, state) => refuse(inject(Router), state.url));
    const app = await signOutAt('/x?id=1', [{ ...secret, canDeactivate: [prompt] }]);
    expect([app.router.url, prompt.mock.calls.length]).toEqual(['/x?id=1', 1]);

    prompt.mockReturnValue(true);
    await app.go('/x?id=1#saved');
    await settle();
    expect(app.text()).toBe('login');
  });
});
