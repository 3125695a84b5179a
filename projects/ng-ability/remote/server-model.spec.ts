// Random days of a server, with random users, against what the server would have said.
import { computed, effect, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { AbilityFor } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';
import { collectErrors, Session, setUp } from '../../../test/app';

const DOCS = [0, 1, 2, 3, 4];
const ON_SCREEN = [0, 1, 2];
const doc = fc.constantFrom(...DOCS);
const step = fc.oneof(
  fc.record({ signIn: fc.constantFrom('ann', 'bob', null) }),
  fc.record({ refreshToken: fc.constant(true) }),
  fc.record({ toggle: doc }),
  fc.record({ invalidate: fc.constant(true) }),
  fc.record({
    mood: fc.constantFrom('well', 'well', 'slow', 'error', 'item error', 'refuses 1', 'hang'),
  }),
  fc.record({ door: doc, isNegated: fc.boolean() }),
  fc.record({ door: doc, isNegated: fc.boolean() }),
  fc.record({ wait: fc.constantFrom(1, 50, 300, 2000, 9000, 40_000) }),
  fc.record({ wait: fc.constantFrom(1, 50, 300) }),
);
const options = fc.record({
  batchSize: fc.constantFrom(1, 2, 50),
  concurrency: fc.constantFrom(1, 4),
  userKey: fc.constantFrom(undefined, (user) => user.id),
});

async function pass(ms) {
  for (let left = ms; left >= 0; left -= 1000) {
    await jest.advanceTimersByTimeAsync(Math.min(left, 1000));
    TestBed.tick();
  }
  await jest.advanceTimersByTimeAsync(0);
}

it('opens no door wrongly, recovers, and keeps its requests within bounds', async () => {
  jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] });
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(
      options,
      fc.array(step, { minLength: 10, maxLength: 30 }),
      async (settings, steps) => {
        TestBed.resetTestingModule();
        let [mood, requests, waited] = ['well', 0, 0];
        const flipped = new Set();
        /** The server goes by the cookie, not by whom it is told about. */
        const truth = (id) =>
          (id + (user()?.id === 'ann' ? 0 : 1) + Number(flipped.has(id))) % 2 === 0;
        const load = async (ids) => {
          requests++;
          const then = mood;
          const answers = ids.map((id) => ({
            allowed: truth(id),
            error: then === 'item error' && id === 0,
          }));
          await new Promise(
            (resolve) => then === 'hang' || setTimeout(resolve, then === 'slow' ? 3000 : 100),
          );
          if (then === 'error' || (then === 'refuses 1' && ids.includes(1))) throw new Error(then);
          return answers;
        };
        @AbilityFor('Doc')
        class Doc {
          server = remoteAnswers({ ...settings, load });
          can = (who, action, id) => this.server.ask(who, id) !== (action === 'not');
        }
        const service = setUp([Doc], [collectErrors().provider]);
        const user = TestBed.inject(Session).abilityContext;
        const shown = computed(() =>
          ON_SCREEN.map((id) => service.explain('Doc', 'is', id).outcome),
        );
        effect(shown, { injector: TestBed.inject(Injector) });
        const doors = [];

        for (const it of steps) {
          if ('signIn' in it) {
            const before = user()?.id;
            user.set(it.signIn && { id: it.signIn });
            doors.forEach((door) => before !== user()?.id && !door.outcome && door.truths.clear());
          }
          if (it.refreshToken) user.update((now) => now && { ...now });
          if ('toggle' in it && !flipped.delete(it.toggle)) flipped.add(it.toggle);
          if ('toggle' in it || it.invalidate) TestBed.inject(Doc).server.invalidate();
          if ('door' in it) {
            // It may go by what was true for this user at some time since it was asked.
            const door = { ...it, truths: new Set(), outcome: undefined };
            doors.push(door);
            service.whenDecided('Doc', it.isNegated ? 'not' : 'is', it.door).then(({ outcome }) => {
              door.outcome = outcome;
              door.isRight = outcome !== 'allowed' || door.truths.has(!it.isNegated);
            });
          }
          doors.forEach((door) => door.outcome || door.truths.add(truth(door.door)));
          mood = it.mood ?? mood;
          waited += it.wait ?? 0;
          await pass(it.wait ?? 0);
        }

        // Each step may have every question asked twice. Apart from that, the back-off rules.
        const active = steps.filter((it) => !it.wait).length;
        expect(requests).toBeLessThanOrEqual((active + 1) * DOCS.length * 2 + waited / 4000);
        shown().forEach((outcome) => seen.add(`shows ${outcome}`));
        mood = 'well';
        await pass(45_000);
        expect(shown()).toEqual(ON_SCREEN.map((id) => (truth(id) ? 'allowed' : 'denied')));
        expect(doors.filter((door) => !door.isRight)).toEqual([]);
        doors.forEach(({ outcome }) => seen.add(`door ${outcome}`));
        expect(jest.getTimerCount()).toBe(0);
      },
    ),
    { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.RUNS ?? 150) },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'door allowed',
      'door denied',
      'door failed',
      'shows failed',
      'shows pending',
    ]),
  );
}, 300_000);
