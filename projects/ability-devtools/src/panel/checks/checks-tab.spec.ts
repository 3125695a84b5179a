import { provideLocationMocks } from '@angular/common/testing';
import { ApplicationInitStatus, inject } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  provideRouter,
  RedirectCommand,
  Router,
  withNavigationErrorHandler,
} from '@angular/router';
import { fireEvent, waitFor } from '@testing-library/angular';
import {
  canActivateAbility,
  canMatchAbility,
  delegate,
  deny,
  GlobalAbility,
  NgAbilityService,
  provideAbilities,
  redirectAbilityUnauthorizedHandler,
  throwAbilityUnauthorizedHandler,
  withDecisionListener,
  withLiveGuards,
} from 'ng-ability';
import { permissionAbility, permissionGuard } from 'ng-ability/permissions';
import { ability, ann, bob, settle } from '../../../../../test/app';
import {
  inspect,
  isolateInspector,
  logged,
  openRow,
  openTab,
  textOf,
} from '../../../../../test/inspected-app';
import { handler, pause } from '../../../../../test/routed-app';

isolateInspector();

const named = (name, type) => Object.defineProperty(type, 'name', { value: name });
class Invoice {
  constructor(public id: number) {}
}
const abilities = [
  named(
    'Archive',
    ability(GlobalAbility, (_user, _action, thing) => thing?.id !== 99 || deny('Archived')),
  ),
  named(
    'Invoices',
    ability(Invoice, (_user, _action, { id }) => id % 2 === 0),
  ),
  named(
    'Notes',
    ability('Note', (_user, _action, note) => delegate(note.invoice, 'pay')),
  ),
  named(
    'Admins',
    ability('Admin', (user) => user?.id === bob.id || deny('For admins')),
  ),
  permissionAbility({ names: (user) => user.id }),
];
const page = (path, more = {}) => ({ path, children: [], ...more });
const forAdmins = { canActivate: [canActivateAbility('Admin', 'view')] };

function start(providers = [], ...features) {
  const loadChildren = async () => [
    page('list'),
    { path: 'in', loadChildren: async () => [page('deep', forAdmins)] },
  ];
  const routes = [
    page('admin', forAdmins),
    page('match', { canMatch: [canMatchAbility('Admin', 'view')] }),
    page('either', { canActivate: [permissionGuard(['bob', 'ann'])] }),
    page('trial', { canActivate: [permissionGuard({ none: 'ann' })] }),
    page('own', { canActivate: [() => inject(Router).parseUrl('/login')] }),
    page('asks', {
      canActivate: [
        () => inject(NgAbilityService).can('Admin', 'view') || inject(Router).parseUrl('/login'),
      ],
    }),
    page('early', { canMatch: [() => inject(Router).parseUrl('/login')] }),
    page('loads', {
      resolve: { it: () => new RedirectCommand(inject(Router).parseUrl('/login')) },
    }),
    page('shut', { canActivate: [() => false] }),
    page('sends', { canActivate: [() => (inject(Router).navigate(['/login']), false)] }),
    page('both', { canMatch: [permissionGuard('boss')] }),
    page('both', forAdmins),
    { path: 'lazy', loadChildren },
    page('**'),
  ];
  const app = inspect(abilities, { personas: { Boss: bob } }, [
    provideRouter(routes, ...features),
    provideLocationMocks(),
    handler(redirectAbilityUnauthorizedHandler('/403')),
    providers,
  ]);
  return { ...app, go: (url) => TestBed.inject(Router).navigateByUrl(url) };
}
const refusal = async () => {
  const found = (await openTab('Checks')).queryByRole('region', { name: 'Last refusal' });
  return found && textOf(found.querySelector('p')).replace(/^[\d:]{8} · /, '');
};

describe('the last refusal', () => {
  it.each([
    [
      '/admin',
      'canActivate refused /admin from /home and ended at /403 Denied by Admins: For admins',
    ],
    [
      '/match',
      'canMatch refused /match from /home and another route took it Denied by Admins: For admins',
    ],
    ['/trial', expect.stringMatching(/refused \/trial .* Not for holders of ann$/)],
    ['/either', null],
    ['/own', 'A guard of the app’s refused /own from /home and ended at /login No ability denied'],
    [
      '/asks',
      "A guard of the app’s refused /asks from /home and ended at /login Meanwhile the app asked view 'Admin'. Denied by Admins: For admins",
    ],
    [
      '/early',
      'A guard of the app’s refused /early from /home and ended at /login No ability denied',
    ],
    [
      '/loads',
      'A resolver of the app’s refused /loads from /home and ended at /login No ability denied',
    ],
    ['/shut', 'A guard of the app’s refused /shut from /home No ability denied'],
    ['/sends', expect.stringMatching(/^Another navigation overtook \/sends .* at \/login Guards/)],
    ['/both', expect.stringMatching(/^canActivate refused \/both .* For admins$/)],
  ])('of a visit to %s', async (url, expected) => {
    const { go } = start();
    await go('/home');
    await settle();
    await go(url);
    await settle();
    expect(await refusal()).toEqual(expected);
  });

  it.each([
    [false, 'canActivate refused /admin Denied by Admins: For admins'],
    [true, null],
  ])('where the handler says %s', async (result, expected) => {
    await start(handler(() => result)).go('/admin');
    expect(await refusal()).toBe(expected);
  });

  it("ends where the router's error handler leads", async () => {
    const { go } = start(
      handler(throwAbilityUnauthorizedHandler),
      withNavigationErrorHandler(() => void inject(Router).navigate(['/error'])),
    );
    await go('/home');
    await go('/admin').catch(() => undefined);
    await settle();
    expect(await refusal()).toMatch(
      /^canActivate refused \/admin from \/home and ended at \/error/,
    );
  });

  it('keeps its decision and its user when the next user is let in', async () => {
    const { go, user } = start();
    await go('/admin');
    user.set(bob);
    await go('/admin');
    const ui = await openTab('Checks');
    expect(ui.getByRole('region', { name: 'Last refusal' })).toHaveTextContent('for user ann');
    await ui.click('button', 'Path');
    expect(ui.getByRole('region', { name: 'Decision' })).toHaveTextContent('Denied by Admins');
  });

  it('says that its user was simulated', async () => {
    const { go } = start();
    await (await openTab('What if')).click('button', 'Boss');
    await go('/both');
    const banner = (await openTab('Checks')).getByRole('region', { name: 'Last refusal' });
    expect(banner).toHaveTextContent('for Boss (simulated)');
  });

  it('is seen in the first navigation, and outlasts a reload until it is dismissed', async () => {
    const reload = () => (TestBed.resetTestingModule(), start());
    const { go } = start();
    await TestBed.inject(ApplicationInitStatus).donePromise;
    await go('/own');
    const text = 'A guard of the app’s refused /own and ended at /login No ability denied';
    expect(await refusal()).toBe(text);

    reload();
    await pause();
    expect(await refusal()).toBe(text);
    await (await openTab('Checks')).click('button', 'Dismiss the refusal');
    reload();
    await pause();
    expect(await refusal()).toBeNull();
  });

  it('may be a page that live guards closed', async () => {
    const { go, user } = start(provideAbilities([], withLiveGuards()));
    user.set(bob);
    await go('/admin');
    user.set(ann);
    await settle();
    expect(await refusal()).toBe(
      'canActivate closed /admin and ended at /403 Denied by Admins: For admins',
    );
  });

  it('is the first row, also the second time, without what the page before asked', async () => {
    const { go, can } = start();
    await go('/admin');
    await go('/list');
    can(new Invoice(1), 'read');
    await go('/admin');
    const ui = await openTab('Checks');
    expect(ui.rows().map(textOf)).toEqual([expect.stringContaining('canActivate /admin')]);
    await ui.click('button', 'Gone (1)');
    expect(ui.rows().map(textOf)).toEqual([
      expect.stringContaining('canActivate'),
      expect.stringContaining('Invoice #1'),
    ]);
  });
});

it('folds like checks, unfolds them, and finds #2 first', async () => {
  const { can } = start();
  for (let id = 1; id <= 30; id++) can(new Invoice(id), 'read');
  const ui = await openTab('Checks');
  expect(ui.rows().map(textOf)).toEqual([
    expect.stringMatching(/30.*read Invoice.*15 allowed.*15 denied/),
  ]);
  await ui.click('option', /30 things, folded/);
  expect(ui.rows()[0]).toHaveAttribute('aria-setsize', '31');
  fireEvent.input(ui.getByRole('searchbox'), { target: { value: '#2' } });
  await pause(20);
  expect(textOf(ui.rows()[0])).toMatch(/Invoice #2\b/);
});

describe('a nested check', () => {
  it('that decides is named on the row, in the banner and at its gatekeeper', async () => {
    start().can('Note', 'hide', { invoice: new Invoice(99) });
    const ui = await openRow(/hide/);
    expect(ui.rows(/hide/)[0]).toHaveTextContent('Archive · gatekeeper, via Notes — Archived');
    expect(ui.getByRole('region', { name: 'Decision' })).toHaveTextContent(
      'Blocked by Archive: Archived',
    );
    expect(textOf(ui.getByRole('list', { name: 'Gatekeepers' }))).toMatch(
      /^blocked ?Archive ?in pay Invoice #99$/,
    );
  });

  it('is no call by the app’s code', () => {
    const { can } = start();
    can('Note', 'hide', { invoice: new Invoice(2) });
    can(new Invoice(2), 'pay');
    expect(logged().filter(({ action }) => action === 'pay')).toMatchObject([
      { count: 1, source: { kind: 'nested', label: 'nested in Notes' } },
      { count: 1, source: { kind: 'code' } },
    ]);
  });

  it('keeps its thing’s class in a copied test', async () => {
    start().can('Note', 'hide', { invoice: new Invoice(7) });
    let copied;
    document.execCommand = () =>
      !!(copied = document.querySelector<HTMLTextAreaElement>('body > textarea').value);
    await (await openRow(/hide/)).click('button', 'Copy as test');
    delete document.execCommand;
    expect(copied).toContain('Invoice.prototype');
  });
});

it('tells a simulation from a real change', async () => {
  const { can } = start();
  can('Admin', 'view');
  for (const button of [/Boss/, 'End simulation']) {
    await (await openTab('What if')).click('button', button);
    can('Admin', 'view');
  }
  const ui = await openRow(/Admin/);
  expect(ui.rows()[0]).not.toHaveTextContent('was allowed');
  expect(textOf(ui.getByRole('list', { name: 'History' }))).toMatch(
    /simulation as Boss ended.*Simulated as Boss/,
  );
});

it('shows who can open what, follows the user, and loads lazy routes on a click', async () => {
  const listener = jest.fn();
  const { user } = start(provideAbilities([], withDecisionListener(listener)));
  const ui = await openTab('Routes');
  const row = (path) =>
    [...ui.getByRole('row', { name: new RegExp(`^${path} `) }).children].map(textOf);
  expect([row('/admin'), row('/lazy')]).toEqual([
    ['/admin', 'denied', 'open'],
    ['/lazy not loaded', 'depends', 'depends'],
  ]);
  user.set(bob);
  await waitFor(() => expect(row('/admin')).toEqual(['/admin', 'open', 'open']));
  await ui.click('button', 'Load lazy routes (1)');
  await waitFor(() => expect(row('/lazy/in/deep')).toEqual(['/lazy/in/deep', 'open', 'open']));
  expect([row('/lazy/list')[0], logged(), listener.mock.calls]).toEqual([
    '/lazy/list unguarded',
    [],
    [],
  ]);
});

it.each([
  ['Routes', 'Filter the routes'],
  ['Matrix', 'Filter the matrix'],
  ['Ask', 'Action'],
  ['Ask', 'Filter the subjects'],
])('keeps what was typed in %s, under %s', async (tab, label) => {
  start();
  const ui = await openTab(tab);
  fireEvent.input(ui.getByLabelText(label), { target: { value: 'pay' } });
  await ui.click('tab', 'Checks');
  await ui.click('tab', tab);
  expect(ui.getByLabelText(label)).toHaveValue('pay');
});

it('empties a filled search box on Escape, and closes only on the next', async () => {
  start().can('Admin', 'view');
  const ui = await openTab('Checks');
  const box = ui.getByRole('searchbox');
  fireEvent.input(box, { target: { value: 'nothing' } });
  await waitFor(() => expect(ui.rows()).toEqual([]));

  fireEvent.keyDown(box, { key: 'Escape' });
  await waitFor(() => expect(ui.rows()).toHaveLength(1));
  expect(box).toHaveValue('');

  fireEvent.keyDown(box, { key: 'Escape' });
  await waitFor(() => expect(ui.queryByRole('searchbox')).toBeNull());
});

it('does not say that nothing matches, once rows have been dropped', async () => {
  const { can } = inspect(abilities, { maxRows: 3 });
  [1, 2, 3, 4].forEach((id) => can(new Invoice(id), 'read'));
  const ui = await openTab('Checks');
  fireEvent.input(ui.getByRole('searchbox'), { target: { value: '#1' } });
  expect(await ui.findByText(/dropped rows to stay within 3/)).toBeVisible();
});

it('explains “depends”, and says which tabs ignore a forced check', async () => {
  start().can('Admin', 'view');
  await (await openRow(/Admin/)).click('button', 'Force allow');
  for (const tab of ['Matrix', 'Ask', 'Routes']) {
    expect((await openTab(tab)).getByText(/ignores the checks that you have forced/)).toBeVisible();
  }
  expect((await openTab('Routes')).getByText(/only a navigation can tell/)).toBeVisible();
  expect((await openTab('Checks')).queryByText(/ignores the checks/)).toBeNull();
});

it('gives a permission’s row its name and its reason, and nothing that all of them share', async () => {
  start().can('permission', 'post.edit');
  const [row] = (await openTab('Checks')).rows();
  expect(row).toHaveTextContent(/post\.edit\s+Needs post\.edit/);
  expect(row).not.toHaveTextContent(/permission/i);
});
