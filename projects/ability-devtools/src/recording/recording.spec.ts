import { computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render } from '@testing-library/angular';
import { AbilityDevtools, provideAbilityDevtools } from 'ability-devtools';
import fc from 'fast-check';
import { canActivateAbility, CanActDirective, CanPipe, provideAbilities } from 'ng-ability';
import {
  ability,
  ann,
  Article,
  ArticleAbility,
  bob,
  collectErrors,
  Session,
  settle,
  setUp,
  signIn,
} from '../../../../test/app';
import { page, routedApp } from '../../../../test/routed-app';

const log = () => JSON.parse(TestBed.inject(AbilityDevtools).exportLog());
const inspected = (options?, abilities = [ArticleAbility, ability('Key')]) =>
  setUp(abilities, [provideAbilityDevtools(options), collectErrors().provider]);

function snapshotOf(thing, options?) {
  expect(inspected(options).can('Key', 'view', thing)).toBe(true);
  return log().checks[0].thing;
}

describe('the log', () => {
  it('is exported in format version 2', () => {
    const service = inspected();
    service.can(Object.assign(new Article('ann', 'Title'), { id: 7 }), 'edit');
    TestBed.inject(Session).abilityContext.set(bob);
    service.can(Object.assign(new Article('ann', 'Refetched'), { id: 7 }), 'edit');
    expect(log()).toEqual({
      format: 'ability-devtools/log',
      version: 3,
      simulation: null,
      checks: [
        {
          subject: 'Article #7',
          action: 'edit',
          outcome: 'denied',
          previousOutcome: 'allowed',
          at: expect.any(Number),
          path: {
            gatekeepers: [],
            matchers: [{ label: 'class Article', result: 'matched', where: 'Root' }],
            nested: [],
          },
          count: 2,
          source: { kind: 'code', label: 'code' },
          scope: 'Root',
          ability: 'ArticleAbility',
          matcher: 'class Article',
          reason: 'Only the author may edit',
          user: bob,
          thing: { id: 7, authorId: 'ann', title: 'Refetched' },
        },
      ],
    });
  });

  it('records templates without disturbing them, from the evaluator’s one run', async () => {
    const can = jest.fn((user) => user === ann);
    const { container } = await render(
      `<b *canAct="'view'; on 'Key'">a</b>{{ 'Key' | can: 'edit' }}`,
      {
        imports: [CanActDirective, CanPipe],
        providers: [provideAbilities(Session, [ability('Key', can)]), provideAbilityDevtools()],
      },
    );
    await signIn(bob);
    expect(container.textContent).toBe('false');
    expect(
      log()
        .checks.map(({ source }) => source.label)
        .sort(),
    ).toEqual(['*canAct in WrapperComponent', '| can in WrapperComponent']);
    expect(log().checks.reduce((sum, { count }) => sum + count, 0)).toBe(can.mock.calls.length);
  });

  it('counts each render of a long piped list, and sees a late id and a new answer in it', async () => {
    const things = Array.from({ length: 100 }, (_, at) => ({
      id: at || undefined,
      isOpen: true,
    })).reverse();
    const can = jest.fn((_user, _action, thing) => thing.isOpen);
    const { fixture } = await render(
      `@for (it of things; track $index) { {{ 'Key' | can: 'view' : it }} }`,
      {
        imports: [CanPipe],
        componentProperties: { things },
        providers: [provideAbilities(Session, [ability('Key', can)]), provideAbilityDevtools()],
      },
    );
    things[98].isOpen = false;
    things[99].id = 100;
    fixture.changeDetectorRef.markForCheck();
    fixture.detectChanges();
    const { checks } = log();
    expect([checks[98].outcome, checks[100].subject]).toEqual(['denied', "'Key' · Object #100"]);
    expect(checks.reduce((sum, { count }) => sum + count, 0)).toBe(can.mock.calls.length);
  });

  it('follows a directive from one key, action or thing to the next', async () => {
    const [key, action, thing] = [signal('Key'), signal('view'), signal({ id: 1 })];
    await render(`<b *canAct="action(); on key(); with thing()">a</b>`, {
      imports: [CanActDirective],
      componentProperties: { key, action, thing },
      providers: [provideAbilities(Session, [ability(['Key', 'Other'])]), provideAbilityDevtools()],
    });
    for (const change of [
      () => thing.set({ id: 1 }),
      () => thing.set({ id: 2 }),
      () => action.set('edit'),
      () => key.set('Other'),
    ]) {
      change();
      await settle();
    }
    expect(log().checks.map(({ subject, action, count }) => [subject, action, count])).toEqual([
      ["'Key' · Object #1", 'view', 2],
      ["'Key' · Object #2", 'view', 1],
      ["'Key' · Object #2", 'edit', 1],
      ["'Other' · Object #2", 'edit', 1],
    ]);
  });

  it('records the first navigation’s guard in its scope, with secrets in the URL masked', async () => {
    const route = {
      path: 'a',
      component: page('a'),
      providers: [provideAbilities([ability('Key')])],
      canActivate: [canActivateAbility('Key', 'view')],
    };
    await routedApp([route], { providers: [provideAbilityDevtools()] }).go(
      '/a?next=%2Fb%3Ftoken%3Dx&page=2#id_token=y',
    );
    expect(log().checks).toMatchObject([
      {
        scope: 'Route /a',
        source: { kind: 'guard', label: 'canActivate /a?next=[masked]&page=2#id_token=[masked]' },
      },
    ]);
  });

  it('merges before it caps, and drops what was seen longest ago', () => {
    const service = inspected({ maxRows: 3 });
    [1, 2, 3, 1, 1, 1, 1, 1, 4].forEach((id) => service.can('Key', 'view', { id }));
    expect(log().checks.map(({ thing, count }) => [thing.id, count])).toEqual([
      [1, 6],
      [3, 1],
      [4, 1],
    ]);
  });

  it('keeps apart different things, and classes that share a name', () => {
    const service = inspected({}, [ability(() => true)]);
    [{ id: 1 }, { id: 2 }, { a: 1 }, { a: 2 }, { a: 2 }, Article, class Article {}].forEach((it) =>
      service.can(it, 'view'),
    );
    expect(log().checks.map(({ count }) => count)).toEqual([1, 1, 1, 2, 1, 1]);
  });

  it('keeps an error as text, and a name as written', async () => {
    const Broken = ability('Key', (user) => user.no.such);
    Object.defineProperty(Broken, 'name', { value: '_Level2' });
    inspected({}, [Broken]).can('Key', 'view');
    await settle();
    expect(log().checks).toMatchObject([
      { outcome: 'failed', ability: 'Level2', error: expect.stringMatching(/^TypeError: /) },
    ]);
  });
});

describe('a snapshot', () => {
  it('copes with awkward data, and runs none of it', () => {
    const read = jest.fn(() => JSON.parse('!'));
    const revoked = Proxy.revocable({}, {});
    revoked.revoke();
    const thing = {
      big: 5n,
      map: new Map([
        ['a', 1],
        [{}, 2],
      ]),
      set: new Set([1]),
      date: new Date(0),
      bad: new Date(NaN),
      nan: NaN,
      node: document.body,
      lazy: computed(read),
      proxy: revoked.proxy,
      ...JSON.parse('{"__proto__": 1}'),
    };
    Object.defineProperty(Object.assign(thing, { self: thing }), 'broken', {
      get: read,
      enumerable: true,
    });
    expect(snapshotOf(thing)).toEqual({
      big: '5n',
      map: { a: 1, '[key 1]': 2 },
      set: [1],
      date: '1970-01-01T00:00:00.000Z',
      bad: '[invalid date]',
      nan: 'NaN',
      node: '[HTMLBodyElement]',
      lazy: '[signal]',
      proxy: '[unreadable]',
      '[__proto__]': 1,
      self: '[circular]',
      broken: '[getter]',
    });
    expect(read).not.toHaveBeenCalled();
  });

  it('is whole in a long list too, unless its thing has changed since', () => {
    const service = inspected();
    const things = Array.from({ length: 1000 }, (_, id) => ({ id, state: 'new', lines: [{ id }] }));
    things.forEach((thing) => service.can('Key', 'view', thing));
    things[999].state = 'paid';
    expect(
      log()
        .checks.slice(-2)
        .map(({ thing }) => thing),
    ).toEqual([things[998], { id: 999, state: 'new', lines: '[…]' }]);
  });

  it('stays small', () => {
    const wide = Array(1e6).fill('x'.repeat(1e5));
    expect(JSON.stringify(snapshotOf(Array(1e6).fill(wide))).length).toBeLessThan(45_000);
  });

  it('masks secrets at any depth', () => {
    const thing = {
      authorId: 'a',
      nested: [{ API_KEY: 1, refreshToken: { deep: 1 } }],
      map: new Map([['Password', 1]]),
    };
    expect(snapshotOf(thing)).toEqual({
      authorId: 'a',
      nested: [{ API_KEY: '[masked]', refreshToken: '[masked]' }],
      map: { Password: '[masked]' },
    });
  });

  it('masks the keys that the app lists', () => {
    expect(snapshotOf({ 'a.b': 1, axb: 2, token: 3 }, { maskedKeys: ['a.b'] })).toEqual({
      'a.b': '[masked]',
      axb: 2,
      token: 3,
    });
  });

  it('never changes a decision, and never leaks a secret', () => {
    const answer = signal(true);
    const service = inspected({ maxRows: 1 }, [ability(() => true, answer)]);
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withTypedArray: true,
      withSparseArray: true,
    });
    fc.assert(
      fc.property(anything, fc.boolean(), (value, allowed) => {
        answer.set(allowed);
        expect(
          computed(() =>
            service.can({ value, secret: 'hunter2' }, 'view', [value, { token: 'hunter2' }]),
          )(),
        ).toBe(allowed);
        expect(log().checks[0].outcome).toBe(allowed ? 'allowed' : 'denied');
        expect(JSON.stringify(log())).not.toContain('hunter2');
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});
