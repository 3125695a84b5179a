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
