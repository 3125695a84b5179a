import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { REQUEST_CONTEXT, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { canActivateAbility, NgAbilityService } from 'ng-ability';
import { Subject } from 'rxjs';
import { page, pause } from '../../test/routed-app';
import { abilities } from './extracted/parts.config';
import { authorization as fromProfile, Profile } from './extracted/profile';
import { transferredUser } from './extracted/transferred-user';
import { Auth, authorization } from './extracted/user.config';

const editor = { id: 'ann', role: 'editor' };
const boot = (...providers) =>
  TestBed.resetTestingModule().configureTestingModule({ providers }).inject(NgAbilityService);

it.each([authorization, abilities])('waits for the user of an observable', async (setUp) => {
  const user$ = new Subject();
  const decided = boot(setUp, { provide: Auth, useValue: { user$ } }).whenDecided(
    'Article',
    'create',
  );
  user$.next(editor);
  expect((await decided).allowed).toBe(true);
});

it('lets an editor in right after sign-in', async () => {
  const canActivate = [canActivateAbility('Article', 'create')];
  boot(
    provideHttpClient(),
    provideHttpClientTesting(),
    provideRouter([{ path: 'new', component: page('new'), canActivate }]),
    fromProfile,
  ).ready();
  const answer = async (...reply) => {
    await pause();
    TestBed.inject(HttpTestingController)
      .expectOne('/api/me')
      .flush(...reply);
    await pause();
  };
  await answer('', { status: 401, statusText: 'Unauthorized' });
  TestBed.inject(Profile).afterSignIn('/new');
  await answer(editor);
  expect(TestBed.inject(Router).url).toBe('/new');
});

it('hands the server’s user to the browser', () => {
  const mayCreate = (provider) => boot(transferredUser, provider).can('Article', 'create');
  expect(mayCreate({ provide: REQUEST_CONTEXT, useValue: { user: editor } })).toBe(true);
  expect(mayCreate({ provide: TransferState, useValue: TestBed.inject(TransferState) })).toBe(true);
});
