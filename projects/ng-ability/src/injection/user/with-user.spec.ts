import { APP_BOOTSTRAP_LISTENER, inject, Injectable, resource, signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { NgAbilityService, provideAbilities, withUser } from 'ng-ability';
import { BehaviorSubject, EMPTY, of, Subject, throwError } from 'rxjs';
import { ability, ann, bob, collectErrors, Session } from '../../../../../test/app';
import { admin, composedSetUp, startApp } from '../../../../../test/authorized-app';
import { pause } from '../../../../../test/routed-app';
import { takeConsole } from '../../../../../test/strict-console';

const failedToLoad = expect.stringContaining('The user failed to load');

/** Gives a function that says whom abilities get, or that checks are pending. */
function start(source, providers = []) {
  let seen;
  const Probe = ability('Key', (user) => ((seen = user), !!user));
  TestBed.configureTestingModule({
    providers: [provideAbilities([Probe], withUser(source)), providers],
  });
  const service = TestBed.inject(NgAbilityService);
  const now = () =>
    service.explain('Key', 'view').ability ? seen : service.explain('Key', 'view').outcome;
  const later = async () => (now(), TestBed.tick(), await pause(1), TestBed.tick(), now());
  return { service, now, later };
}

describe.each([
  ['a signal', () => ((it) => [it, it.set])(signal(undefined))],
  ['an observable', () => ((it) => [it, (user) => it.next(user)])(new BehaviorSubject(undefined))],
  [
    '{ user, isLoading }',
    () => ((user) => [{ user, isLoading: signal(false) }, user.set])(signal(undefined)),
  ],
])('the user from %s', (_name, create) => {
  it.each([[undefined], [null], [false]])('is awaited, and then signed out by %p', (nobody) => {
    const [source, set] = create();
    const { now, service } = start(() => source);
    expect([now(), service.ready()]).toEqual(['pending', false]);
    set(ann);
    expect([now(), service.ready()]).toEqual([ann, true]);
    set(nobody);
    expect(now()).toBe(null);
  });

  it('is a guest after a sign-in and a sign-out with no check between them', () => {
    const [source, set] = create();
    const { now } = start(() => source);
    now();
    set(ann);
    TestBed.tick();
    set(undefined);
    expect(now()).toBe(null);
  });
});

it.each([
  ['a promise of a user', () => Promise.resolve(ann), ann],
  ['a promise of nothing', () => Promise.resolve(undefined), null],
  ['a promise that rejects', () => Promise.reject(new Error('401')), null],
  ['an observable that completes', () => of(ann), ann],
  ['an empty observable', () => EMPTY, null],
  ['an observable of nothing', () => of(undefined), null],
  ['an observable that fails', () => throwError(() => new Error('401')), null],
  ['a signal of one that fails', () => toSignal(throwError(() => new Error('401'))), null],
  ['a resource', () => resource({ loader: async () => ann }), ann],
  ['a resource of nothing', () => resource({ loader: async () => undefined }), null],
  ['a resource that fails', () => resource({ loader: () => Promise.reject(new Error()) }), null],
  [
    'an idle resource',
    () => resource({ params: () => undefined, loader: async () => ann, defaultValue: bob }),
    null,
  ],
])('takes %s', async (name, source, user) => {
  expect(await start(source).later()).toBe(user);
  expect(takeConsole()).toEqual(/rejects|fails/.test(name) ? [failedToLoad] : []);
});

it('answers at once from an observable that replays, and lets go of it with the app', () => {
  const user$ = new BehaviorSubject(ann);
  expect(start(() => user$).now()).toBe(ann);
  TestBed.resetTestingModule();
  expect(user$.observed).toBe(false);
});

it('signs out when the stream of users fails', () => {
  const user$ = new Subject();
  const { now } = start(() => user$);
  now();
  user$.next(ann);
  user$.error(new Error('expired'));
  expect([now(), takeConsole()]).toEqual([null, [failedToLoad]]);
});

it('does not take the default value of a loading resource for the user', () => {
  const loader = () => new Promise(() => undefined);
  expect(start(() => resource({ loader, defaultValue: ann })).now()).toBe('pending');
});

describe('a store with isLoading', () => {
  const store = (user) => ({ user: signal(user), isLoading: signal(true) });

  it.each([[null], [undefined], [ann]])('is pending with %p until its first load ends', (user) => {
    const auth = store(user);
    const { now } = start(() => auth);
    expect(now()).toBe('pending');
    auth.isLoading.set(false);
    expect(now()).toBe(user ?? null);
  });

  it('is not taken for the user when it is a signal too, as a deep signal is', () => {
    const state = { user: null, isLoading: false };
    const deep = Object.assign(signal(state), { user: signal(null), isLoading: signal(false) });
    expect(start(() => deep).now()).toBe(null);
  });

  it('is followed from the app’s start, though the first page has no check', () => {
    const auth = store(undefined);
    const { now } = start(() => auth);
    TestBed.inject(APP_BOOTSTRAP_LISTENER).forEach((listener) => listener(undefined));
    TestBed.tick();
    auth.isLoading.set(false);
    expect(now()).toBe(null);
  });

  it('keeps its user through a refresh that empties it, while whenDecided() waits', async () => {
    const auth = store(ann);
    auth.isLoading.set(false);
    const { now, service } = start(() => auth);
    now();
    auth.isLoading.set(true);
    auth.user.set(undefined);
    const decided = service.whenDecided('Key', 'view');
    expect([now(), service.ready()]).toEqual([ann, true]);
    auth.isLoading.set(false);
    expect((await decided).outcome).toBe('denied');
  });
});

it('runs its function at the first check, where that may inject the service', () => {
  @Injectable({ providedIn: 'root' })
  class Auth {
    abilities = inject(NgAbilityService);
    user = signal(ann);
  }
  const source = jest.fn(() => inject(Auth).user);
  const { now } = start(source);
  expect(source).not.toHaveBeenCalled();
  expect([now(), now(), source.mock.calls.length]).toEqual([ann, ann, 1]);
});

it.each([[ann], [null], ['ann']])('fails every check if its function returns %p', async (it) => {
  const { errors, provider } = collectErrors();
  expect(await start(() => it, [provider]).later()).toBe('failed');
  expect(errors[0].message).toContain('auth.user, not auth.user()');
});

it('refuses what is no function', () => {
  expect(() => withUser(of(ann))).toThrow('withUser(() => inject(Auth).user$');
  expect(() => withUser(() => of(ann), { key: 'login' })).toThrow('withUser() takes a function');
});

describe('two contexts in one injector', () => {
  const boot = (...providers) =>
    TestBed.configureTestingModule({ providers }).inject(NgAbilityService);
  const fromAnn = () => withUser(() => signal(ann));

  it.each([
    ['Session and by withUser()', () => [provideAbilities(Session, [], fromAnn())]],
    [
      'withUser() and by Session',
      () => [provideAbilities([], fromAnn()), provideAbilities(Session, [])],
    ],
    ['withUser() and by withUser()', () => [provideAbilities([], fromAnn(), fromAnn())]],
  ])('are reported: %s', (names, providers) => {
    boot(providers());
    expect(takeConsole()).toEqual([expect.stringContaining(`by ${names}. Only the last`)]);
  });

  it('are not suspected when one is named twice', () => {
    boot(provideAbilities(Session, []), provideAbilities(Session, []));
    expect(takeConsole()).toEqual([]);
  });
});

it('opens a page for a user whose key contains itself, and warns that they count as new each time', async () => {
  const tenant = { id: 7 };
  const user = signal({ ...admin(), tenant: Object.assign(tenant, { root: tenant }) });
  const app = startApp(composedSetUp({ user: () => user, key: (it) => [it.id, it.tenant] }));
  await app.go('/admin', 80);
  expect([app.path(), takeConsole()]).toEqual([
    '/admin',
    [expect.stringContaining('each new user object counts as another user')],
  ]);
});
