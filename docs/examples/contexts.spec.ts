import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { REQUEST_CONTEXT, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { CanActDirective, provideAbilities } from 'ng-ability';
import { InMemoryWebStorage, User, UserManager, WebStorageStateStore } from 'oidc-client-ts';
import { Subject } from 'rxjs';
import { ability, ann } from '../../test/app';
import { pause } from '../../test/routed-app';
import { Auth, ObservableSession } from './extracted/observable-session';
import { OidcSession } from './extracted/oidc-session';
import { ResourceSession } from './extracted/resource-session';
import { TransferredSession } from './extracted/transferred-session';

function resource() {
  const request = () => TestBed.inject(HttpTestingController).expectOne('/api/me');
  return {
    Context: ResourceSession,
    providers: [provideHttpClient(), provideHttpClientTesting()],
    arrive: () => request().flush(ann),
    fail: () => request().flush('', { status: 401, statusText: 'Unauthorized' }),
    startRefresh: () => TestBed.inject(ResourceSession).profile.reload(),
    endRefresh: () => request().flush({ ...ann }),
    signOut: () => TestBed.inject(ResourceSession).profile.set(undefined),
  };
}

function observable() {
  const user$ = new Subject();
  return {
    Context: ObservableSession,
    providers: [{ provide: Auth, useValue: { user$ } }],
    arrive: () => user$.next(ann),
    fail: () => user$.error(new Error('offline')),
    startRefresh: () => user$.next(undefined),
    endRefresh: () => user$.next({ ...ann }),
    signOut: () => user$.next(null),
  };
}

/** The real client, over a store that answers when the test says so. It makes no request. */
function oidc() {
  const user = () => new User({ access_token: 'a', token_type: 'Bearer', profile: { sub: 'ann' } });
  const userStore = new WebStorageStateStore({ store: new InMemoryWebStorage() });
  const stored = {};
  jest
    .spyOn(userStore, 'get')
    .mockReturnValue(new Promise((resolve, reject) => Object.assign(stored, { resolve, reject })));
  const manager = new UserManager({
    authority: 'http://localhost',
    client_id: 'app',
    redirect_uri: '/',
    automaticSilentRenew: false,
    userStore,
  });
  return {
    Context: OidcSession,
    providers: [{ provide: UserManager, useValue: manager }],
    arrive: () => stored.resolve(user().toStorageString()),
    fail: () => stored.reject(new Error('blocked')),
    startRefresh: () => manager.storeUser(user()),
    endRefresh: () => manager.events.load(user()),
    signOut: () => manager.removeUser(),
  };
}

describe.each([resource, observable, oidc])('a context from %p', (source) => {
  async function start() {
    const { Context, providers, ...steps } = source();
    const { container } = await render(
      `<input *canAct="'edit'; on 'Key'; else no; pending wait" /><ng-template #no>no</ng-template><ng-template #wait>wait</ng-template>`,
      {
        imports: [CanActDirective],
        providers: [providers, provideAbilities(Context, [ability('Key', (user) => !!user)])],
      },
    );
    const step = async (name) => {
      await steps[name]?.();
      await pause();
      TestBed.tick();
      return container.textContent;
    };
    expect(await step('wait')).toBe('wait');
    return step;
  }

  it('waits for the user, keeps a half-filled form through a refresh, and signs out', async () => {
    const step = await start();
    await step('arrive');
    await userEvent.type(screen.getByRole('textbox'), 'Half');
    expect([await step('startRefresh'), await step('endRefresh')]).toEqual(['', '']);
    expect(screen.getByRole('textbox')).toHaveValue('Half');
    expect(await step('signOut')).toBe('no');
  });

  it('ends a failed load as a guest', async () => {
    expect(await (await start())('fail')).toBe('no');
  });
});

it('hands the server’s user to the browser', () => {
  TestBed.configureTestingModule({
    providers: [{ provide: REQUEST_CONTEXT, useValue: { user: ann } }],
  });
  expect(TestBed.inject(TransferredSession).abilityContext()).toEqual(ann);
  const state = TestBed.inject(TransferState);
  TestBed.resetTestingModule().configureTestingModule({
    providers: [{ provide: TransferState, useValue: state }],
  });
  expect(TestBed.inject(TransferredSession).abilityContext()).toEqual(ann);
});
