import { createEnvironmentInjector, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  delegate,
  deny,
  GlobalAbility,
  NgAbilityService,
  pending,
  provideAbilities,
} from 'ng-ability';
import { createPolicy } from 'ng-ability/policy';
import { ability, collectErrors } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
class Rock {}
const classes = [Animal, Dog, Puppy, Rock];
const predicates = [
  () => true,
  (it) => it.tagged === true,
  (it) => it === 'b',
  (it) => it.no.such,
  () => 'truthy',
];
const subjects = [
  'a',
  'b',
  'c',
  ...classes,
  ...classes.map((Type) => new Type()),
  { tagged: true },
  {},
  null,
];
const actions = ['view', 'edit'];

const answer = fc.oneof(
  { weight: 3, arbitrary: fc.constant('yes') },
  fc.constantFrom('no', 'reason', 'throw', 'truthy', 'user', 'pending'),
);
// Only `edit` delegates, and only to `view`, so that there is no cycle.
const delegation = fc.record({ to: fc.constantFrom('a', 'b', Dog), negated: fc.boolean() });
const answers = fc.record({ view: answer, edit: fc.oneof(answer, answer, delegation) });
const matchers = fc.oneof(fc.constant([GlobalAbility]), {
  weight: 4,
  arbitrary: fc.array(fc.constantFrom('a', 'b', ...classes, ...predicates), {
    minLength: 1,
    maxLength: 3,
  }),
});
const context = fc.record({
  user: fc.constantFrom('ann', 'bob', undefined),
  ready: fc.integer({ min: 0, max: 9 }).map(Boolean),
});
const scope = fc.record({
  abilities: fc.array(fc.record({ matchers, answers }), { maxLength: 4 }),
  context: fc.option(context, { freq: 2 }),
});
const list = fc.array(fc.constantFrom(...actions), { maxLength: 3 });
const action = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...actions) },
  list.map((any) => ({ any })),
  list.map((all) => ({ all })),
);

/** The rules, written for the reader: no index, no sharing. `scopes` is outermost first. */
function model(scopes, subject, action) {
  if (typeof action !== 'string') {
    const results = (action.any ?? action.all).map((it) => model(scopes, subject, it));
    const waiting = results.filter((it) => it.outcome === 'pending');
    const settling = results.find(
      (it) => !waiting.includes(it) && (it.outcome === 'allowed') === 'any' in action,
    );
    return settling ?? waiting[0] ?? results[0] ?? model(scopes, null, 'view');
  }
  const { user, ready } = scopes.findLast((it) => it.context)?.context ?? { ready: true };
  if (!ready) return { outcome: 'pending' };
  if (subject === null) return { outcome: 'denied' };

  const ask = ({ answers, type }, refusal, matcher?) => {
    if (answers[action].to) {
      const inner = model(scopes, answers[action].to, 'view');
      const isAllowed = (inner.outcome === 'allowed') !== answers[action].negated;
      const isSettled = inner.outcome !== 'pending' && inner.outcome !== 'failed';
      const outcome = isSettled ? (isAllowed ? 'allowed' : refusal) : inner.outcome;
      return {
        outcome,
        ability: type,
        matcher,
        reason: outcome === refusal ? inner.reason : undefined,
      };
    }
    const said = answers[action] === 'user' ? (user === 'ann' ? 'yes' : 'no') : answers[action];
    const outcome =
      { yes: 'allowed', no: refusal, reason: refusal, pending: 'pending' }[said] ?? 'failed';
    return { outcome, ability: type, matcher, reason: said === 'reason' ? 'because' : undefined };
  };
  for (const gate of scopes
    .flatMap((it) => it.abilities)
    .filter((it) => it.matchers[0] === GlobalAbility)) {
    if (ask(gate, 'blocked').outcome !== 'allowed') return ask(gate, 'blocked');
  }

  const accepts = (predicate) => {
    try {
      return predicate(subject) === true;
    } catch {
      return false;
    }
  };
  const lineage = [Rock, Puppy, Dog, Animal].filter(
    (Type) => subject === Type || subject instanceof Type || subject.prototype instanceof Type,
  );
  for (const { abilities } of scopes.toReversed()) {
    const pairs = abilities.flatMap((it) => it.matchers.map((matcher) => ({ it, matcher })));
    const [found] = [
      ...pairs.filter(({ matcher }) => matcher === subject),
      ...lineage.flatMap((Type) => pairs.filter(({ matcher }) => matcher === Type)),
      ...pairs.filter(({ matcher }) => predicates.includes(matcher) && accepts(matcher)),
    ];
    if (found) return ask(found.it, 'denied', found.matcher);
  }
  return { outcome: 'unmatched' };
}

const behave = (answers) => (user, action) => {
  if (answers[action].to) return delegate(answers[action].to, 'view') !== answers[action].negated;
  if (answers[action] === 'pending') return pending();
  if (answers[action] === 'throw') throw new Error('boom');
  return answers[action] === 'reason'
    ? deny('because')
    : { yes: true, no: false, truthy: 1, user: user === 'ann' }[answers[action]];
};

it('agrees with a naive model over random scopes and abilities, and so does createPolicy', () => {
  TestBed.configureTestingModule({ providers: [collectErrors().provider] });
  const outcomes = new Set();

  fc.assert(
    fc.property(fc.array(scope, { minLength: 1, maxLength: 3 }), action, (drawn, action) => {
      const scopes = drawn.map(({ context, abilities }) => ({
        context,
        abilities: abilities.map((it) => ({
          ...it,
          type: ability(it.matchers, behave(it.answers)),
        })),
      }));
      let injector = TestBed.inject(EnvironmentInjector);
      const services = scopes.map(({ abilities, context }) => {
        class Context {
          abilityContext = () => context.user;
          abilityContextReady = () => context.ready;
        }
        const types = abilities.map((it) => it.type);
        injector = createEnvironmentInjector(
          [context ? provideAbilities(Context, types) : provideAbilities(types)],
          injector,
        );
        return injector.get(NgAbilityService);
      });

      const [{ abilities, context }] = scopes;
      const policy = createPolicy(
        abilities.map((it) => it.type),
        { onError: () => undefined },
      ).for(context?.user);
      for (const subject of context?.ready === false ? [] : subjects) {
        expect(policy.explain(subject, action)).toEqual(services[0].explain(subject, action));
        expect(policy.can(subject, action)).toBe(services[0].can(subject, action));
      }

      services.forEach((service, depth) => {
        for (const subject of subjects) {
          const expected = model(scopes.slice(0, depth + 1), subject, action);
          const { allowed, outcome, ability, matcher, reason } = service.explain(subject, action);
          expect({ outcome, ability, matcher, reason }).toEqual(expected);
          expect([allowed, service.can(subject, action)]).toEqual(
            Array(2).fill(expected.outcome === 'allowed'),
          );
          outcomes.add(outcome);
        }
      });
    }),
    { seed: 20_261_221, numRuns: 300 },
  );

  expect(outcomes.size).toBe(6);
  takeConsole();
});
