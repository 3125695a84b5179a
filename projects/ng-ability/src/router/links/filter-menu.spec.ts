import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { filterMenu } from 'ng-ability';
import { ann, bob, setReady, signIn } from '../../../../../test/app';
import { forAdmins, start } from '../../../../../test/linked-app';

const link = (item) => item.link;
const filter = (items, options: object = { link }) =>
  TestBed.runInInjectionContext(() => filterMenu(items, options));
const labels = (items, key = 'children') =>
  items.map((it) => (it[key] ? { [it.label]: labels(it[key], key) } : it.label));

const MENU = [
  { label: 'public', children: [{ label: 'login', link: '/login' }] },
  {
    label: 'mixed',
    children: [
      { label: 'site', link: 'https://example.org/admin' },
      { label: 'admin', link: ['/admin'] },
      { label: 'line' },
    ],
  },
  {
    label: 'emptied',
    children: [{ label: 'inner', children: [{ label: 'admin', link: 'admin' }] }],
  },
  { label: 'linked', link: '/login', children: [{ label: 'admin', link: '/admin' }] },
  { label: 'closed', link: '/admin', children: [{ label: 'login', link: '/login' }] },
  { label: 'empty', children: [] },
];

beforeEach(() => start([{ path: 'admin', ...forAdmins }]));

it('drops what would not open and the groups that this empties, and changes no entry', async () => {
  const before = JSON.stringify(MENU);
  const menu = filter(() => MENU);
  expect(labels(menu())).toEqual([
    { public: ['login'] },
    { mixed: ['site', 'line'] },
    { linked: [] },
    { empty: [] },
  ]);
  expect([menu()[0] === MENU[0], JSON.stringify(MENU)]).toEqual([true, before]);
  await signIn(bob);
  expect(menu()).toBe(MENU);
});

it('keeps every identity over a token refresh, also of entries that a function builds', async () => {
  const menu = filter(() => JSON.parse(JSON.stringify(MENU)));
  const shown = menu();
  await signIn({ ...ann });
  expect(menu()).toBe(shown);
});

it('renews only the group that changed', () => {
  const isOn = signal(false);
  const items = [{ items: [{}, { when: () => false }] }, { items: [{}, { when: isOn }] }];
  const menu = filter(() => items, { when: (item) => item.when?.() ?? true, children: 'items' });
  const [first, second] = menu();
  isOn.set(true);
  expect([menu()[0] === first, menu()[1] === second, menu()[1].items.length]).toEqual([
    true,
    false,
    2,
  ]);
});

it('hides a guarded entry while the user is unknown, and one whose condition is not true', async () => {
  await signIn(bob);
  await setReady(false);
  expect(filter(() => [{ link: '/admin' }, { link: '/login' }])()).toEqual([{ link: '/login' }]);
  expect(filter(() => [{}], { when: async () => false })()).toEqual([]);
});

it('refuses a filter that would filter nothing', () => {
  expect(() => filter(() => MENU, {})).toThrow('takes a function and a filter');
});

it('drops an emptied group whose link is a placeholder, and shows a class’s fields through a group', () => {
  class Group {
    #label = 'Mail';
    #children = [{ link: '/login' }, { link: '/admin' }];
    get label() {
      return this.#label;
    }
    get children() {
      return this.#children;
    }
  }
  const emptied = ['#', [], 'javascript:void(0)'].map((link) => ({
    link,
    children: [{ link: '/admin' }],
  }));
  const menu = TestBed.runInInjectionContext(() =>
    filterMenu(() => [new Group(), ...emptied], { link: (item) => item.link }),
  );
  expect(menu().map(({ label, children }) => [label, children])).toEqual([
    ['Mail', [{ link: '/login' }]],
  ]);
});
