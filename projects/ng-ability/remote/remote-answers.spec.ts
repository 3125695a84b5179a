import { ApplicationRef, computed, effect, inject, Injector, NgZone, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render } from '@testing-library/angular';
import { AbilityFor, CanActDirective, CanPipe, delegate, provideAbilities } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';
import { NEVER, Subject } from 'rxjs';
import { ability, ann, bob, collectErrors, Session, settle, setUp } from '../../../test/app';
import { takeConsole } from '../../../test/strict-console';

function docAbility({ about = (user) => user, ...options }) {
  const made = { server: undefined, Doc: undefined };
  @AbilityFor('Doc')
  class Doc {
    server = (made.server = remoteAnswers(options as never));
    can = (user, action, id = 1) => this.server.ask(about(user), { id, action });
  }
  return Object.assign(made, { Doc });
}

/** An app on a fake clock, whose requests the test answers. */
function start(options = {}) {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
  const requests = [];
  const load = (questions, request) =>
    new Promise((reply, fail) => requests.push({ questions, ...request, reply, fail }));
  const made = docAbility({ load, ...options });
  const banned = ability('Unbanned', () => !delegate('Doc', 'banned'));
  const service = setUp([made.Doc, banned], [collectErrors().provider]);
  const pass = async (ms = 0) => {
    for (let round = 0; round < 3; round++) {
      await jest.advanceTimersByTimeAsync(round ? 0 : ms);
      TestBed.tick();
    }
  };
  return {
    service,
    requests,
    pass,
    user: TestBed.inject(Session).abilityContext,
    invalidate: (filter?) => (made.server.invalidate(filter), pass()),
    /** Keeps a check on screen, and gives each outcome that it has had. */
    async watch(id = 1) {
      const outcome = computed(() => service.explain('Doc', 'edit', id).outcome);
      const seen = [];
      effect(() => seen.push(outcome()), { injector: TestBed.inject(Injector) });
      await pass();
      return seen;
    },
    reply: (at, ...answers) => (requests.at(at).reply(answers), pass()),
  };
}

it('asks for rows with two actions in batches of 50, and for the next render not at all', async () => {
  // With zone.js each reply checks every row again, which jest's sandbox makes slow.
  const rows = 'Zone' in globalThis ? 1000 : 5000;
  let [underWay, most] = [0, 0];
  const load = jest.fn(async (questions) => {
    most = Math.max(most, ++underWay);
    await Promise.resolve();
    underWay--;
    return questions.map(({ id, action }) => action === 'view' || id % 2 === 0);
  });
  const unrelated = signal(0);
  const { container, fixture } = await render(
    `{{ unrelated() }} @for (id of ids; track id) { <b *canAct="'edit'; on 'Doc'; with id"></b> @if ('Doc' | can: 'view' : id) { <i></i> } }`,
    {
      imports: [CanActDirective, CanPipe],
      componentProperties: { unrelated, ids: Array.from({ length: rows }, (_, id) => id) },
      providers: [provideAbilities(Session, [docAbility({ load }).Doc])],
    },
  );
  fixture.autoDetectChanges();
  await TestBed.inject(ApplicationRef).whenStable();
  expect(['b', 'i'].map((tag) => container.querySelectorAll(tag).length)).toEqual([rows / 2, rows]);
  unrelated.set(1);
  await settle();
  expect([load.mock.calls.length, most]).toEqual([(2 * rows) / 50, 4]);
}, 60_000);

it('takes questions of equal content for one, and gives the server’s reason', async () => {
  const app = start();
  app.service.can('Doc', 'edit', { a: 1, b: [2] });
  app.service.can('Doc', 'edit', { b: [2], a: 1, c: undefined });
  await app.pass();
  expect(app.requests).toMatchObject([
    { user: ann, questions: [{ action: 'edit', id: { a: 1, b: [2] } }] },
  ]);
  await app.reply(0, { allowed: false, reason: 'Locked' });
  expect(app.service.explain('Doc', 'edit', { a: 1, b: [2] })).toMatchObject({
    outcome: 'denied',
    reason: 'Locked',
  });
});

it.each([[new Map()], [NaN], [() => 1], [[undefined]]])(
  'fails a question with %p, which JSON would lose',
  (id) => {
    expect(start().service.explain('Doc', 'edit', id).error).toMatchObject({
      message: expect.stringContaining('must be JSON'),
    });
  },
);

it.each([[[]], [[true, true]], [['true']], [[1]], [[null]], [[{ allowed: 'yes' }]]])(
  'fails on the reply %j',
  async (answers) => {
    const app = start();
    const seen = await app.watch();
    await app.reply(0, ...answers);
    expect(seen).toEqual(['pending', 'failed']);
  },
);

it('keeps a negated answer from allowing while it is pending or has failed', async () => {
  const app = start();
  expect(app.service.explain('Unbanned', 'post').outcome).toBe('pending');
  await app.pass();
  await app.reply(0);
  expect(app.service.explain('Unbanned', 'post').outcome).toBe('failed');
});

it('backs off for as long as the question is on screen, and recovers by itself', async () => {
  const app = start();
  const seen = await app.watch();
  for (let second = 0; second < 200; second++) {
    await app.reply(-1);
    await app.pass(1000);
  }
  expect(app.requests.length).toBeLessThan(15);
  await app.reply(-1);
  const count = app.requests.length;
  while (app.requests.length === count) await app.pass(1000);
  await app.reply(-1, true);
  expect([seen, jest.getTimerCount()]).toEqual([['pending', 'failed', 'allowed'], 0]);
});

it('retries a failed question that comes on screen during its back-off', async () => {
  const app = start();
  app.service.can('Doc', 'edit');
  await app.pass();
  await app.reply(0);
  const seen = await app.watch();
  await app.pass(1000);
  await app.reply(1, true);
  expect(seen).toEqual(['failed', 'allowed']);
});

it('fails all that waits behind a request that hangs, and unsubscribes', async () => {
  const hanging = new Subject();
  const app = start({ load: () => hanging, batchSize: 1, concurrency: 1 });
  const seen = [await app.watch(1), await app.watch(2)];
  await app.pass(8000);
  expect([...seen, hanging.observed]).toEqual([
    ['pending', 'failed'],
    ['pending', 'failed'],
    false,
  ]);
});

describe('users', () => {
  it.each([(user) => user, (user) => user.id])(
    'never get another’s late answer, and nothing is sent for one who has left (%#)',
    async (about) => {
      const app = start({ batchSize: 1, concurrency: 1, about });
      const seen = await app.watch(1);
      await app.watch(2);
      app.user.set(bob);
      await app.pass();
      await app.reply(0, true);
      await app.reply(1, false);
      expect(seen).toEqual(['pending', 'denied']);
      expect(app.requests.map(({ user, abortSignal }) => [user, abortSignal.aborted])).toEqual([
        [about(ann), true],
        [about(bob), false],
        [about(bob), false],
      ]);
    },
  );

  it.each([
    ['share answers by their key', (user) => user.id, 'allowed'],
    ['share answers by a list as their key', (user) => [user.id, 'north'], 'allowed'],
    ['share answers by a key that injects', () => inject(Session).abilityContext().id, 'allowed'],
    ['share none by a list whose first member is missing', (user) => [user.nope, 1], 'pending'],
    ['share none by a key that shows no content', () => new WeakMap(), 'pending'],
    ['share none by default', undefined, 'pending'],
    ['share none by a key that is missing', (user) => user.nope, 'pending'],
  ])('%s', async (_name, userKey, outcome) => {
    const app = start({ userKey });
    const seen = await app.watch();
    await app.reply(0, true);
    app.user.set({ ...ann });
    await app.pass();
    expect(seen.at(-1)).toBe(outcome);
  });
});

describe('asking again', () => {
  it('keeps the old answer meanwhile, for what passes the filter, and through a short outage', async () => {
    const app = start();
    const seen = await app.watch(1);
    await app.reply(0, true);
    await app.watch(2);
    await app.reply(1, true);
    await app.invalidate(({ id }) => id === 1);
    expect([seen, app.requests.slice(2).map((it) => it.questions)]).toEqual([
      ['pending', 'allowed'],
      [[{ id: 1, action: 'edit' }]],
    ]);
    const outcomes = [];
    for (let second = 0; second < 9; second++) {
      await app.reply(-1);
      outcomes.push(seen.at(-1));
      await app.pass(1000);
    }
    expect([outcomes[0], outcomes[2], outcomes[8]]).toEqual(['allowed', 'allowed', 'failed']);
  });

  it('drops a reply that left before the invalidation', async () => {
    const app = start();
    const seen = await app.watch();
    await app.invalidate();
    await app.reply(0, true);
    await app.reply(1, false);
    expect(seen).toEqual(['pending', 'denied']);
  });

  it('answers views and guards, however often it is invalidated', async () => {
    const app = start();
    const seen = await app.watch();
    const door = app.service.whenDecided('Doc', 'edit');
    for (const answer of [false, true, false]) {
      await app.pass(10);
      await app.invalidate();
      await app.invalidate();
      await app.reply(-1, answer);
    }
    expect([seen, (await door).outcome, app.requests.length]).toEqual([
      ['pending', 'allowed', 'denied'],
      'allowed',
      4,
    ]);
  });

  it.each([
    ['was invalidated', {}, (app) => app.invalidate()],
    ['is past maxAge', { maxAge: 1000 }, (app) => app.pass(1000)],
  ])('opens no door on an answer that %s, nor on its negation', async (_name, options, age) => {
    const app = start(options);
    const ask = () => [
      app.service.whenDecided('Doc', 'edit'),
      app.service.whenDecided('Unbanned', 'post'),
    ];
    ask();
    await app.pass();
    await app.reply(0, true, false);
    await age(app);
    const doors = Promise.all(ask());
    await app.pass();
    expect(app.service.can('Doc', 'edit')).toBe(true);
    await app.reply(1, false, true);
    expect((await doors).map(({ outcome }) => outcome)).toEqual(['denied', 'denied']);
  });

  it('asks nothing for what is not on screen, and forgets that answer', async () => {
    const app = start();
    app.service.can('Doc', 'edit');
    await app.pass();
    await app.reply(0, true);
    await app.invalidate();
    await app.pass(60_000);
    expect(app.requests).toHaveLength(1);
    expect(app.service.explain('Doc', 'edit').outcome).toBe('pending');
  });

  it('follows maxAge at the next check, with no timer', async () => {
    const app = start({ maxAge: 1000 });
    const seen = await app.watch();
    await app.reply(0, true);
    await app.pass(5000);
    expect([app.requests.length, jest.getTimerCount()]).toEqual([1, 0]);
    expect(app.service.can('Doc', 'edit')).toBe(true);
    await app.pass();
    await app.reply(1, false);
    expect(seen).toEqual(['pending', 'allowed', 'denied']);
  });
});

it('drops old answers from a full cache, but not one that is on screen', async () => {
  const app = start({ cacheSize: 2, load: async (questions) => questions.map(() => true) });
  const seen = await app.watch(0);
  for (const id of [1, 2, 3]) {
    app.service.can('Doc', 'edit', id);
    await app.pass();
  }
  expect([0, 3, 1].map((id) => app.service.can('Doc', 'edit', id))).toEqual([true, true, false]);
  expect(seen).toEqual(['pending', 'allowed']);
});

it('leaves no timer behind when the app ends', async () => {
  const app = start({ load: () => NEVER });
  await app.watch();
  TestBed.resetTestingModule();
  await jest.advanceTimersByTimeAsync(100);
  expect(jest.getTimerCount()).toBe(0);
});

it.each([
  { load: undefined },
  { batchSize: 0 },
  { maxAge: -1 },
  { timeout: Infinity },
  { userKey: 'id' },
])('refuses %j', (options) => {
  expect(() => remoteAnswers({ load: () => NEVER, ...options } as never)).toThrow(
    `${Object.keys(options)[0]} must be`,
  );
});

describe('a change of identity', () => {
  it.each([
    ['a sign-out', ann, null],
    ['a guest’s sign-in', null, ann],
    ['impersonation', ann, bob],
  ])('drops the answers at %s, though nothing asks meanwhile', async (_name, user, other) => {
    const app = start({ userKey: (it) => it.id });
    const outcome = () => app.service.explain('Doc', 'edit').outcome;
    app.user.set(user);
    outcome();
    await app.pass();
    await app.reply(0, true);
    expect(outcome()).toBe('allowed');
    for (const next of [other, user]) await (app.user.set(next), app.pass());
    expect(outcome()).toBe('pending');
  });

  it('includes the context’s key, where userKey has no tenant', async () => {
    const app = start({ userKey: (it) => it.id });
    const tenant = signal('north');
    Object.assign(TestBed.inject(Session), { abilityContextKey: tenant });
    const seen = await app.watch();
    await app.reply(0, true);
    tenant.set('south');
    await app.pass();
    await app.reply(1, false);
    expect([seen, app.requests.length]).toEqual([['pending', 'allowed', 'pending', 'denied'], 2]);
  });
});

describe('a server on a bad day', () => {
  const ids = ({ questions }) => questions.map(({ id }) => id);

  it('fails a check when it hangs, though invalidate() is polled', async () => {
    const app = start();
    const seen = await app.watch();
    await app.reply(0, true);
    for (let round = 0; round < 5; round++) await (app.invalidate(), app.pass(2000));
    expect(seen.at(-1)).toBe('failed');
  });

  it.each([
    [{ headers: new Headers({ 'retry-after': '60' }) }],
    [{ response: { headers: new Map([['retry-after', '60']]) } }],
    [{ responseHeader: { 'retry-after': new Date(Date.now() + 600_000).toUTCString() } }],
  ])('is left alone for as long as Retry-After says (%#)', async (error) => {
    const app = start();
    await app.watch(1);
    app.requests[0].fail(error);
    await app.pass(30_000);
    await app.invalidate();
    app.user.set(bob);
    const other = await app.watch(2);
    await app.pass(29_000);
    expect([app.requests.length, other.at(-1)]).toEqual([1, 'failed']);
    await app.pass(600_000);
    expect(app.requests.length).toBeGreaterThan(1);
  });

  it('is asked at once by invalidate() or a guard after an outage', async () => {
    let isUp = false;
    const load = async (questions) =>
      isUp ? questions.map(() => true) : Promise.reject(new Error());
    const app = start({ load });
    const seen = await app.watch();
    for (const recover of [() => app.invalidate(), () => app.service.whenDecided('Doc', 'edit')]) {
      isUp = false;
      await app.invalidate();
      for (let second = 0; second < 100; second++) await app.pass(1000);
      isUp = true;
      jest.setSystemTime(Date.now() + 1000);
      recover();
      await app.pass();
      expect(seen.slice(-2)).toEqual(['failed', 'allowed']);
    }
  });

  it('is not flooded when each 401 brings a new user object', async () => {
    const load = jest.fn(async () => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      app.user.set({ ...ann });
      await new Promise((resolve) => setTimeout(resolve, 100));
      throw new Error('401');
    });
    const app = start({ load });
    await app.watch();
    for (let tenth = 0; tenth < 600; tenth++) await app.pass(100);
    expect(load.mock.calls.length).toBeLessThan(12);
  });

  it('answers the others when it refuses some questions, and new ones at once', async () => {
    const load = async (questions) => {
      if (questions.some(({ id }) => id < 0)) throw new Error('400');
      return questions.map(() => true);
    };
    const app = start({ load });
    const asked = [-1, 1, 2, 3, -2, 4];
    const seen = await Promise.all(asked.map((id) => app.watch(id)));
    for (let second = 0; second < 100; second++) await app.pass(1000);
    expect(seen.map((it) => it.at(-1))).toEqual(asked.map((id) => (id < 0 ? 'failed' : 'allowed')));
    expect(await app.watch(5)).toEqual(['pending', 'allowed']);
  });

  it('fails one item alone, whose negation then does not allow', async () => {
    const app = start();
    const outcomes = () => [
      app.service.explain('Unbanned', 'post'),
      app.service.explain('Doc', 'edit'),
    ];
    outcomes();
    await app.pass();
    await app.reply(0, { allowed: false, error: { message: 'Too deep' } }, true);
    expect(outcomes()).toMatchObject([
      { outcome: 'failed', error: { message: expect.stringContaining('Too deep') } },
      { outcome: 'allowed' },
    ]);
  });

  it('may answer in any order by naming the questions, and leave one out', async () => {
    const app = start();
    const outcomes = () => [1, 2, 3].map((id) => app.service.explain('Doc', 'edit', id).outcome);
    outcomes();
    await app.pass();
    const [first, second] = app.requests[0].questions;
    await app.reply(0, { question: second, allowed: false }, { question: first, allowed: true });
    expect(outcomes()).toEqual(['allowed', 'denied', 'failed']);
  });

  it('draws a warning with answers that have unknown keys', async () => {
    const app = start();
    await app.watch();
    await app.reply(0, { allowed: true, correlationId: '7' });
    expect(takeConsole()).toEqual([expect.stringContaining('correlationId')]);
  });

  it('keeps an old answer for the whole timeout, whatever Retry-After says', async () => {
    const app = start();
    const seen = await app.watch();
    await app.reply(0, true);
    await app.invalidate();
    app.requests[1].fail({ headers: new Headers({ 'retry-after': '60' }) });
    await app.pass();
    await app.pass(7900);
    const before = seen.at(-1);
    await app.pass(100);
    expect([before, seen.at(-1)]).toEqual(['allowed', 'failed']);
  });

  it('is asked a guard’s new question right after an outage', async () => {
    let isUp = false;
    const app = start({
      load: async (all) => (isUp ? all.map(() => true) : Promise.reject(new Error())),
    });
    for (let id = 0; id < 50; id++) await (app.service.can('Doc', 'edit', id), app.pass(1000));
    isUp = true;
    const door = app.service.whenDecided('Doc', 'edit', 99);
    await app.pass();
    await app.pass(1000);
    expect((await door).outcome).toBe('allowed');
  });

  it('opens no door on an overtaken reply because one was overtaken long ago', async () => {
    const app = start();
    app.service.can('Doc', 'edit');
    await app.pass();
    await app.invalidate();
    await app.reply(0, true);
    await app.pass(3_600_000);
    const door = app.service.whenDecided('Doc', 'edit');
    jest.setSystemTime(Date.now() + 1);
    await app.pass();
    await app.invalidate();
    await app.reply(1, true);
    await app.reply(2, false);
    expect((await door).outcome).toBe('denied');
  });

  it('hears a guard before the rows that wait', async () => {
    const app = start({ batchSize: 2, concurrency: 1 });
    [1, 2, 3, 4, 5].forEach((id) => app.service.can('Doc', 'edit', id));
    await app.pass();
    app.service.whenDecided('Doc', 'edit', 5);
    await app.reply(0, true, true);
    await app.reply(1, true);
    expect(app.requests.map(ids)).toEqual([[1, 2], [5], [3, 4]]);
  });
});

it('warns of ask() in a computed that an ability reads', () => {
  @AbilityFor('Doc')
  class Doc {
    server = remoteAnswers({ load: () => NEVER });
    isBanned = computed(() => this.server.ask(null, 'banned'));
    can = () => !this.isBanned();
  }
  setUp([Doc]).can('Doc', 'edit');
  expect(takeConsole()).toEqual([
    expect.stringContaining('Doc reads a computed() that calls ask()'),
  ]);
});

it('runs load() in Angular’s zone, if there is one', async () => {
  const zones = [];
  const load = async () => (zones.push(NgZone.isInAngularZone()), [true]);
  const service = setUp([docAbility({ load }).Doc]);
  await service.whenDecided('Doc', 'edit');
  expect(zones).toEqual([TestBed.inject(NgZone).run(() => NgZone.isInAngularZone())]);
});
