import { inject, InjectionToken } from '@angular/core';
import {
  AbilityDeniedError,
  AbilityFor,
  createPolicy,
  delegate,
  deny,
  GlobalAbility,
} from 'ng-ability/policy';

@AbilityFor(GlobalAbility)
class SignedIn {
  can = (user) => !!user || deny('Sign in first');
}

@AbilityFor('Quota')
class QuotaAbility {
  constructor(private readonly most: number) {}
  can = (user) => user.used < this.most || deny('Used up');
}

it('takes classes and instances, and keeps users apart', () => {
  const policy = createPolicy([SignedIn, new QuotaAbility(2)]);
  const [ann, bob] = [policy.for({ used: 1 }), policy.for({ used: 2 })];
  expect([ann.can('Quota', 'use'), bob.can('Quota', 'use'), ann.can('Quota', 'use')]).toEqual([
    true,
    false,
    true,
  ]);
  expect(policy.for(undefined).explain('Quota', 'use')).toMatchObject({
    outcome: 'blocked',
    reason: 'Sign in first',
  });
  expect(ann.authorize('Quota', 'use')).toBeUndefined();
  expect(() => bob.authorize('Quota', 'use')).toThrow(AbilityDeniedError);
  expect(() => bob.authorize('Quota', 'use')).toThrow('Used up');
});

it('reports a cycle once, and denies', () => {
  @AbilityFor('Loop')
  class Loop {
    can = () => !delegate('Loop', 'view');
  }
  const onError = jest.fn();
  expect(createPolicy([Loop], { onError }).for({}).can('Loop', 'view')).toBe(false);
  expect(onError.mock.calls).toMatchObject([[{ code: 'cycle' }]]);
});

it('says that an ability which calls inject() cannot run here', () => {
  @AbilityFor('Key')
  class Injecting {
    settings = inject(new InjectionToken('settings'));
    can = () => true;
  }
  expect(() => createPolicy([Injecting])).toThrow("Injecting calls Angular's inject()");
});

it.each([
  ['an array', () => createPolicy(SignedIn as never)],
  ['Decorate it', () => createPolicy([{ can: () => true }])],
  ['circular import', () => createPolicy([undefined])],
  ['Await the user', () => createPolicy([]).for(Promise.resolve(null))],
])('refuses bad input, saying "%s"', (fix, misuse) => {
  expect(misuse).toThrow(fix);
});

describe('a caller’s slip', () => {
  @AbilityFor('Article')
  class Unlocked {
    can = (user, _action, article) => user !== null && !article.locked;
  }

  it.each([Promise.resolve({ locked: true }), { then: () => undefined }])(
    'fails a thing that was not awaited (%#)',
    (thing) => {
      const onError = jest.fn();
      const policy = createPolicy([Unlocked], { onError });
      expect(policy.for({}).explain('Article', 'edit', thing).outcome).toBe('failed');
      expect(onError.mock.calls[0][0].message).toContain('Await the thing');
    },
  );

  it('takes false for a guest', () => {
    expect(createPolicy([Unlocked]).for(false).can('Article', 'edit', {})).toBe(false);
  });

  it('warns of an ability that is never asked', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
    class Stricter extends Unlocked {}
    createPolicy([SignedIn, class Second extends SignedIn {}, Unlocked, Stricter]);
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("Stricter is never asked about 'Article'")],
    ]);
    warn.mockRestore();
  });

  it('names a second copy of the library', () => {
    jest.isolateModules(() => {
      expect(() => jest.requireActual('ng-ability/policy').createPolicy([Unlocked])).toThrow(
        'another copy',
      );
    });
  });
});

it('tells onDecision of each call, with the reason’s parameters, and survives it', async () => {
  @AbilityFor('Inner')
  class Inner {
    can = () => deny('quota.exceeded', { most: 2 });
  }
  @AbilityFor('Outer')
  class Outer {
    can = () => delegate('Inner', 'use');
  }
  const [error, onError] = [new Error('No log'), jest.fn()];
  const onDecision = jest.fn(() => Promise.reject(error));
  expect(
    createPolicy([Inner, Outer], { onDecision, onError }).for('ann').can('Outer', 'use', 7),
  ).toBe(false);
  await new Promise(setImmediate);
  const decision = expect.objectContaining({ reason: 'quota.exceeded', params: { most: 2 } });
  expect([onDecision.mock.calls, onError.mock.calls]).toEqual([
    [[{ subject: 'Outer', action: 'use', thing: 7, user: 'ann', decision, source: 'code' }]],
    [[error]],
  ]);
});
