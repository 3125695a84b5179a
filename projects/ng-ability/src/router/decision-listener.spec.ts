import { Component, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  canActivateAbility,
  CanActDirective,
  CanPipe,
  deny,
  NgAbilityService,
  pending,
  provideAbilities,
  withDecisionListener,
  withGuardTimeout,
} from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import { HasPermissionDirective, HasPermissionPipe } from 'ng-ability/permissions';
import {
  ability,
  ann,
  bob,
  collectErrors,
  Session,
  setReady,
  settle,
  signIn,
} from '../../../../test/app';
import { handler, page, routedApp } from '../../../../test/routed-app';
import { takeConsole } from '../../../../test/strict-console';

const unrelated = signal(0);
const isKnown = signal(true);

@Component({
  imports: [
    CanActDirective,
    CanPipe,
    EnableIfCanDirective,
    HasPermissionDirective,
    HasPermissionPipe,
  ],
  template: `{{ unrelated() }} <b *canAct="'a'; on: 'Doc'"></b> {{ 'Doc' | can: 'b' }}
    <button enableIfCan="c" enableIfCanOn="Doc">c</button> <i *hasPermission="['d', 'e']"></i>
    {{ 'f' | hasPermission }}`,
})
class Views {
  unrelated = unrelated;
}

const abilities = [
  ability(['Doc', 'permission'], (user) =>
    isKnown() ? user?.id === ann.id || deny('not.yours', { id: user?.id }) : pending(),
  ),
  ability('Outer', () => TestBed.inject(NgAbilityService).can('Doc', 'inner')),
];

describe.each([
  ['development', globalThis.ngDevMode],
  ['production', false],
])('in %s', (_name, mode) => {
  const outer = globalThis.ngDevMode;
  let records, errors;
  const take = () =>
    records
      .splice(0)
      .map(({ source, action, decision }) => `${source} ${action} ${decision.outcome}`)
      .sort();

  function start(listener = (record) => records.push(record), route = {}) {
    const collected = collectErrors();
    [records, errors] = [[], collected.errors];
    const guarded = {
      path: 'doc',
      component: page('doc'),
      canActivate: [canActivateAbility('Doc', 'open', () => 7)],
    };
    const app = routedApp([{ ...guarded, ...route }], {
      abilities,
      features: [withDecisionListener(listener), withGuardTimeout(200)],
      providers: [handler(() => false), collected.provider],
    });
    return { ...app, service: TestBed.inject(NgAbilityService) };
  }

  beforeEach(() => {
    isKnown.set(true);
    globalThis.ngDevMode = mode;
  });
  afterEach(() => {
    TestBed.resetTestingModule();
    globalThis.ngDevMode = outer;
  });

  it('hears the first and each changed answer of a directive or pipe', async () => {
    start();
    TestBed.createComponent(Views).autoDetectChanges();
    await settle();
    expect(take()).toEqual(
      ['directive a', 'directive c', 'directive d', 'pipe b', 'pipe f'].map(
        (it) => `${it} allowed`,
      ),
    );
    unrelated.update((count) => count + 1);
    await signIn({ ...ann });
    expect(take()).toEqual([]);
    await signIn(bob);
    expect(take()).toEqual(
      ['directive a', 'directive c', 'directive d', 'directive e', 'pipe b', 'pipe f'].map(
        (it) => `${it} denied`,
      ),
    );
  });

  it('hears each call from code once, later, and nothing that an ability asks in turn', async () => {
    const { service } = start();
    service.can('Outer', 'a');
    service.authorize('Doc', 'a');
    isKnown.set(false);
    const decided = service.whenDecided('Doc', 'b');
    expect(records).toEqual([]);
    isKnown.set(true);
    await decided;
    await settle();
    expect(take()).toEqual(['code a allowed', 'code a allowed', 'code b allowed']);
  });

  it('denies a thing that was not awaited', () => {
    expect(start().service.can('Doc', 'a', { then: () => undefined })).toBe(false);
  });

  it('hears a guard once, when it has decided', async () => {
    const app = start();
    await signIn(bob);
    isKnown.set(false);
    setTimeout(() => isKnown.set(true), 20);
    await app.go('/doc');
    const decision = expect.objectContaining({ reason: 'not.yours', params: { id: 'bob' } });
    expect(records).toEqual([
      { subject: 'Doc', action: 'open', thing: 7, user: bob, decision, source: 'guard' },
    ]);
  });

  it('hears a guard that times out', async () => {
    const app = start();
    await setReady(false);
    await app.go('/doc');
    expect(take()).toEqual(['guard open pending']);
    takeConsole();
  });

  it('hears a route’s scope, beside that route’s own listener, which may inject', async () => {
    const own = withDecisionListener(() => records.push(inject(Session)));
    const app = start((record) => records.push(record.source), {
      providers: [provideAbilities([], own)],
    });
    await app.go('/doc');
    expect(records).toEqual(['guard', app.session]);
  });

  it('hears a guard that times out on its ability, with its thing', async () => {
    const app = start();
    isKnown.set(false);
    await app.go('/doc');
    expect(records).toMatchObject([
      { thing: 7, source: 'guard', decision: { outcome: 'pending' } },
    ]);
    takeConsole();
  });

  it('does not hear its own checks', async () => {
    const { service } = start((record) => records.push(record) < 5 && service.can('Doc', 'own'));
    service.can('Doc', 'a');
    await settle();
    expect(take()).toEqual(['code a allowed']);
  });

  it('changes nothing by throwing', async () => {
    const app = start(() => JSON.parse(''));
    expect(await app.go('/doc')).toBe(true);
    expect(errors).toEqual([expect.any(SyntaxError)]);
  });
});
