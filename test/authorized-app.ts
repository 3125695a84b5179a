// An app with the real router, for the specs of provideAuthorization() and withUser().
import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { provideLocationMocks } from '@angular/common/testing';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import {
  provideAbilities,
  provideAuthorization,
  redirectAbilityUnauthorizedHandler,
  withLiveGuards,
  withUser,
} from 'ng-ability';
import {
  HasPermissionDirective,
  permissionAbility,
  permissionGuard,
  PermissionService,
} from 'ng-ability/permissions';
import { collectErrors } from './app';
import { handler, page, pause } from './routed-app';

export const admin = (id: unknown = 'ann') => ({ id, roles: ['admin'] });

@Component({
  imports: [RouterOutlet, HasPermissionDirective],
  template: `
    <nav>
      <i *hasPermission="{ signedIn: false }">Sign in</i><i *hasPermission="'admin'">Admin</i>
    </nav>
    <main><router-outlet /></main>
  `,
})
class Shell {}

@Component({ template: 'form <input />' })
export class FormPage {}

const permissions = (user) => user.roles;

export function strictSetUp(options, features = []) {
  return provideAuthorization(
    { permissions, signIn: '/login', forbidden: '/403', ...options },
    ...features,
  );
}

/** The same app from the separate parts. */
export function composedSetUp({ user, key, abilities = [], onEvict }, features = []) {
  return [
    provideAbilities(
      [permissionAbility({ names: permissions }), ...abilities],
      withUser(user, { key }),
      withLiveGuards({ onEvict }),
      ...features,
    ),
    handler(redirectAbilityUnauthorizedHandler('/403', { guestUrl: '/login' })),
  ];
}

export function startApp(setUp, routes = []) {
  const { errors, provider } = collectErrors();
  const guarded = (path, rule) => ({
    path,
    component: FormPage,
    canActivate: [permissionGuard(rule)],
  });
  TestBed.configureTestingModule({
    // As in a real app, the ErrorHandler has the last word.
    rethrowApplicationErrors: false,
    providers: [
      provideHttpClient(),
      provideHttpClientTesting(),
      provideLocationMocks(),
      provideRouter([
        ...routes,
        guarded('account', { signedIn: true }),
        guarded('admin', 'admin'),
        guarded('paid', { none: 'trial' }),
        ...['', 'login', '403'].map((path) => ({ path, component: page(path || 'home') })),
      ]),
      provider,
      setUp,
    ],
  });
  const fixture = TestBed.createComponent(Shell);
  fixture.autoDetectChanges();
  const router = TestBed.inject(Router);
  const find = (selector) => fixture.nativeElement.querySelector(selector);
  return {
    errors,
    router,
    find,
    explain: (rule) => TestBed.inject(PermissionService).explain(rule),
    menu: () => find('nav').textContent,
    text: () => find('main').textContent.trim(),
    path: () => router.url.split('?')[0],
    go: (url, ms = 30) => (void router.navigateByUrl(url), pause(ms)),
    /** Answers the request for the user, with a user or with a status. */
    async reply(answer) {
      await pause();
      const request = TestBed.inject(HttpTestingController).expectOne('/me');
      const isStatus = typeof answer === 'number';
      request.flush(isStatus ? '' : answer, isStatus ? { status: answer, statusText: 'No' } : {});
      await pause(60);
    },
  };
}
