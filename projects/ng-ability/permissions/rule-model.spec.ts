import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { permissionAbility, PermissionService } from 'ng-ability/permissions';
import { Session, setUp } from '../../../test/app';
import { takeConsole } from '../../../test/strict-console';

const NAMES = [
  'a',
  'A',
  'ab',
  'a.b',
  'a.c',
  'a.b.c',
  'b:c',
  'root',
  'a.*',
  'a.b.*',
  'b:*',
  'a*',
  '*',
];
const name = fc.constantFrom(...NAMES);
const list = fc.array(name, { maxLength: 3 });
const names = fc.oneof(name, list);
const rules = fc.oneof(
  names,
  fc.record({ any: names, all: names, none: names, signedIn: fc.boolean() }, { requiredKeys: [] }),
);
const settings = fc.record({
  roles: fc.dictionary(name, list, { maxKeys: 4 }),
  superuser: fc.constantFrom(undefined, 'root'),
  wildcards: fc.boolean(),
  ignoreCase: fc.boolean(),
});
const SHAPES = {
  array: (it) => it,
  set: (it) => new Set(it),
  map: (it) => Object.fromEntries(NAMES.map((key) => [key, it.includes(key)])),
  text: (it) => it.join(' '),
};

/** Searches lists, and shares no code with the library. */
function model({ roles, superuser, wildcards, ignoreCase }, user, rule) {
  const same = (one, other) =>
    ignoreCase ? one.toLowerCase() === other.toLowerCase() : one === other;
  let own = user ?? [];
  for (let round = 0; round < 5; round++) {
    const granted = Object.keys(roles).filter((role) => own.some((it) => same(it, role)));
    own = [...own, ...granted.flatMap((role) => roles[role])];
  }
  const owns = (asked) => own.some((it) => same(it, asked));
  const covers = (it, asked) =>
    /^(.*[.:])?\*$/.test(it) && same(asked.slice(0, it.length - 1), it.slice(0, -1));
  const holds = (asked) =>
    owns(asked) ||
    (!!superuser && owns(superuser)) ||
    (wildcards && own.some((it) => covers(it, asked)));

  const parts = typeof rule === 'string' || Array.isArray(rule) ? { any: rule } : rule;
  return Object.entries(parts).every(([kind, value]) => {
    const asked = [value].flat();
    return (
      asked.length > 0 &&
      {
        any: () => asked.some(holds),
        all: () => asked.every(holds),
        none: () => !asked.some(owns),
        signedIn: () => !!user === value,
      }[kind]()
    );
  });
}

it('decides rules, roles, wildcards and the superuser as a naive model does', () => {
  const answers = { true: 0, false: 0 };
  fc.assert(
    fc.property(
      settings,
      fc.constantFrom(...Object.keys(SHAPES)),
      fc.array(fc.tuple(fc.option(list), rules), { minLength: 8 }),
      (options, shape, checks) => {
        TestBed.resetTestingModule();
        setUp([permissionAbility({ ...options, separator: ' ', names: (user) => user.names })]);
        for (const [user, rule] of checks) {
          TestBed.inject(Session).abilityContext.set(user && { names: SHAPES[shape](user) });
          const { allowed, outcome, reason } = TestBed.inject(PermissionService).explain(rule);
          const expected = model(options, user, rule);
          expect([allowed, outcome, !reason]).toEqual([
            expected,
            expected ? 'allowed' : 'denied',
            expected,
          ]);
          answers[allowed]++;
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 400) },
  );
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(500);
  expect(
    takeConsole().filter((it) => !/list is empty|only in case|one plain name/.test(it)),
  ).toEqual([]);
});
