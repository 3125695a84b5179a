import { AbilityFor, createPolicy, delegate, permissionAbility } from 'ng-ability/policy';

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});

function explainer(options = {}) {
  const policy = createPolicy([permissionAbility({ names: (user) => user.names, ...options })], {
    onError: () => undefined,
  });
  return (user, name) => policy.for(user).explain('permission', name);
}
const held = (names, asked, options?) => {
  const explain = explainer(options);
  return asked.filter((name) => explain({ names }, name).allowed);
};

it.each([
  ['an array', ['a', 'b'], ['a', 'b']],
  ['a Set', new Set(['a', 'b']), ['a', 'b']],
  ['a map', { a: true, b: false, c: undefined }, ['a']],
  ['a map without a prototype', Object.assign(Object.create(null), { b: true }), ['b']],
  ['one name', 'a', ['a']],
  ['one name that holds others as text', 'ab', []],
  ['an empty string', '', []],
  ['null', null, []],
  ['undefined', undefined, []],
])('takes the names from %s', (_name, names, expected) => {
  expect(held(names, ['a', 'b', 'c', 'constructor', '__proto__', '0', 'length'])).toEqual(expected);
});

it.each([
  [[{ name: 'a' }], 'a list that holds the type Object'],
  [['a', 1], 'a list that holds a number'],
  [{ a: 'false' }, "a map with a string under 'a'"],
  [{ a: ['read'] }, "a map with the type Array under 'a'"],
  [new Map([['a', true]]), 'the type Map'],
  [Promise.resolve(['a']), 'the type Promise'],
  [() => ['a'], 'Call a signal'],
  [true, 'a boolean'],
  [0, 'a number'],
])('fails with its cause for the names %p', (names, cause) => {
  expect(explainer()({ names }, 'a')).toMatchObject({
    outcome: 'failed',
    error: { message: expect.stringContaining(cause) },
  });
});

it('splits a string at its separator, and otherwise warns once of one that looks like a list', () => {
  expect(held('a  b', ['a', 'b', 'a  b'], { separator: ' ' })).toEqual(['a', 'b']);
  expect(held('a, b', ['a', 'b'], { separator: ',' })).toEqual(['a', 'b']);
  expect(warnings).toEqual([]);
  expect(held('a b', ['a', 'b'])).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('separator')]);
});

it('does not ask for the names of a guest, and says what is missing', () => {
  expect(explainer()(null, 'a')).toMatchObject({ outcome: 'denied', reason: 'Needs a' });
});

it('lets a wildcard stand for whole parts only, and only when asked to', () => {
  const asked = [
    'invoice',
    'invoice.edit',
    'invoice.line.add',
    'invoices.edit',
    'ROLE_A',
    'user:add',
  ];
  expect(held(['invoice.*', 'ROLE_*', 'us*'], asked, { wildcards: true })).toEqual([
    'invoice.edit',
    'invoice.line.add',
    'ROLE_A',
  ]);
  expect(held(['/*'], ['/admin', 'admin'], { wildcards: true })).toEqual(['/admin']);
  expect(held(['*'], asked, { wildcards: true })).toEqual(asked);
  expect(held(['*', 'invoice.*'], asked)).toEqual([]);
});

it('points out a miss by case alone', () => {
  expect(explainer()({ names: ['ADMIN'] }, 'admin').reason).toBe(
    'Needs admin (the user holds ADMIN)',
  );
  expect(warnings).toEqual([expect.stringContaining('ignoreCase')]);
});

it('warns once of a name that is not known, also for a superuser', () => {
  const options = { known: ['invoice.edit'], superuser: 'root' };
  expect(held(['root'], ['invoice.edit', 'invoice.edti', 'invoice.edti'], options)).toHaveLength(3);
  expect(warnings).toEqual([expect.stringContaining("Did you mean 'invoice.edit'?")]);
});

it.each([
  ['an array that lost it', ['a'], (names) => names.pop()],
  ['an array that holds another', ['a'], (names) => (names[0] = 'b')],
  ['a Set that holds another', new Set(['a']), (names) => names.add('b').delete('a')],
  ['a map', { a: true }, (names) => (names.a = false)],
])('takes back a name and its grants from %s, changed in place', (_name, names, change) => {
  const [explain, user] = [explainer({ roles: { a: ['x'] } }), { names }];
  expect(explain(user, 'x').allowed).toBe(true);
  change(names);
  expect([explain(user, 'x').allowed, explain(user, 'a').allowed]).toEqual([false, false]);
});

it('follows a list that is made anew for each check', () => {
  const explain = explainer({ names: (user) => user.grants.map(({ name }) => name) });
  const user = { grants: [{ name: 'a' }] };
  expect([explain(user, 'a').allowed, explain(user, 'a').allowed]).toEqual([true, true]);
  user.grants[0].name = 'b';
  expect([explain(user, 'b').allowed, explain(user, 'a').allowed]).toEqual([true, false]);
});

it('sees a name in a list that was changed in place and then replaced', () => {
  const [explain, user] = [explainer(), { names: ['a'] }];
  explain(user, 'a');
  user.names[0] = 'b';
  user.names = [...user.names];
  expect(explain(user, 'b').allowed).toBe(true);
});

it('answers another ability', () => {
  @AbilityFor('Invoice')
  class InvoiceAbility {
    can = (_user, _action, invoice) => !invoice.isPaid && delegate('permission', 'invoice.edit');
  }
  const policy = createPolicy([InvoiceAbility, permissionAbility({ names: (user) => user })]);
  const explain = (user) => policy.for(user).explain('Invoice', 'edit', {});
  expect([explain('invoice.edit').allowed, explain('other').reason]).toEqual([
    true,
    'Needs invoice.edit',
  ]);
});

it.each([
  [undefined, 'names must be a function'],
  [{ names: ['a'] }, 'names must be a function'],
  [{ names: String, roles: { A: 'b' } }, 'roles must be an object of lists'],
  [{ names: String, superuser: ['a'] }, 'superuser must be one name'],
  [{ names: String, wildcard: true }, 'Did you mean wildcards?'],
])('refuses the options %p', (options, message) => {
  expect(() => permissionAbility(options)).toThrow(message);
});

it('trims the members of a list, and skips those that are missing', () => {
  expect(held([' a', undefined, 'b ', null], ['a', 'b', ' a'])).toEqual(['a', 'b']);
  expect(held(new Set([' a', undefined]), ['a'])).toEqual(['a']);
});

it.each([
  ['["a"]', 'a', {}, 'JSON.parse'],
  ['["a","b"]', 'a', { separator: ',' }, 'JSON.parse'],
  ['[a, b]', 'a', { separator: ',' }, 'JSON.parse'],
  [['c', 'a b'], 'a', { separator: ' ' }, 'no member of a list'],
  [['a.*'], 'a.b', {}, 'wildcards: true'],
  [['a:*:c'], 'a:b:c', { wildcards: true }, 'only once, at the end'],
  [['a:b,c'], 'a:b', { wildcards: true }, 'Commas'],
  [['a.b'], 'a.*', { wildcards: true }, "only in the user's names"],
  [['a'], 'a || b', {}, '{ any:'],
])('warns once that %j cannot be meant as it is read for %s', (names, name, options, fix) => {
  expect(held(names, [name, name], options)).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining(fix)]);
});

it('does not warn of a star that is read, or of brackets inside a name', () => {
  held(['a.*', 'root*', 'list[0]'], ['a.b', 'a.*'], { wildcards: true, superuser: 'root*' });
  expect(warnings).toEqual([]);
});
