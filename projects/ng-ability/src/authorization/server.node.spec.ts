import '@angular/compiler';
import { Component, inject, InjectionToken, resource } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter, RouterOutlet } from '@angular/router';
import { provideAuthorization } from 'ng-ability';
import { permissionGuard } from 'ng-ability/permissions';

// Jest turns Angular's modules into CommonJS, and the server's DOM then loses its default export.
jest.mock(
  '../../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () =>
    jest.requireActual(
      '../../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default,
);

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
class App {}

const page = (name) => Component({ selector: `app-${name}`, template: `[${name}]` })(class {});
const LOAD_USER = new InjectionToken<() => Promise<unknown>>('LOAD_USER');

// One list of providers serves every request, as an app's configuration does.
const providers = [
  provideServerRendering(),
  provideRouter([
    { path: 'admin', component: page('admin'), canActivate: [permissionGuard('admin')] },
    { path: 'login', component: page('login') },
    { path: '403', component: page('forbidden') },
  ]),
  provideAuthorization({
    user: () => resource({ loader: inject(LOAD_USER) }),
    permissions: (user) => user.roles,
    signIn: '/login',
    forbidden: '/403',
  }),
];

async function render(load, delay) {
  const useValue = () => new Promise((resolve) => setTimeout(resolve, delay)).then(load);
  const config = { providers: [providers, { provide: LOAD_USER, useValue }] };
  const html = await renderApplication((context) => bootstrapApplication(App, config, context), {
    document: '<app-root></app-root>',
    url: '/admin',
  });
  return /\[(\w+)\]/.exec(html)?.[1];
}

it('renders each of several requests at once for its own user, and reports an outage', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation();
  jest.spyOn(console, 'log').mockImplementation();
  const pages = await Promise.all([
    render(() => ({ id: 'ann', roles: ['admin'] }), 30),
    render(() => ({ id: 'bob', roles: [] }), 10),
    render(() => null, 20),
    render(() => Promise.reject(new Error('The directory is down')), 0),
  ]);
  expect(pages).toEqual(['admin', 'forbidden', 'login', 'forbidden']);
  expect(logged.mock.calls.map(([, error]) => error.message)).toEqual(['The directory is down']);
});
