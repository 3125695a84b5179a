import { readFileSync } from 'node:fs';
import {
  computed,
  createEnvironmentInjector,
  EnvironmentInjector,
  inject,
  Injectable,
  linkedSignal,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fireEvent } from '@testing-library/angular';
import fc from 'fast-check';
import { AbilityFor, NgAbilityService, provideAbilities } from 'ng-ability';
import { ability } from '../../../../test/app';
import {
  force,
  inspect,
  isolateInspector,
  logged,
  openTab,
  textOf,
} from '../../../../test/inspected-app';
import { pause } from '../../../../test/routed-app';

isolateInspector();

const personas = { Guest: null, Admin: { id: 9, role: 'admin' } };

async function editor() {
  const ui = await openTab('What if');
  const area = ui.getByLabelText('User as JSON') as HTMLTextAreaElement;
  const type = (change) => {
    const user = JSON.parse(area.value);
    change(user);
    fireEvent.input(area, { target: { value: JSON.stringify(user) } });
  };
  return { ...ui, area, type, apply: () => ui.click('button', 'View as this user') };
}

/** Gives the user that abilities receive after an edit. */
async function edited(real, change) {
  const seen = jest.fn(() => true);
  const { can, user } = inspect([ability('Key', seen)]);
  user.set(real);
  const ui = await editor();
  ui.type(change);
  await ui.apply();
  can('Key', 'view');
  return (seen.mock.lastCall as unknown[])[0] as typeof real;
}

describe('an edit', () => {
  it('leaves dates, masked values and the end of a long list as they are', async () => {
    const grant = (id) => ({ id, until: new Date(id), token: `real ${id}` });
    const permissions = Array.from({ length: 1200 }, (_, at) => `p${at}`);
    const user = await edited({ grants: [grant(1), grant(2), grant(3)], permissions }, (it) => {
      it.grants.shift();
      it.grants[1].id = 4;
      it.permissions.splice(40, 1);
      it.permissions.unshift('extra');
    });
    expect(user).toEqual({
      grants: [grant(2), { ...grant(3), id: 4 }],
      permissions: ['extra', ...permissions.filter((it) => it !== 'p40')],
    });
    expect(JSON.stringify(sessionStorage)).not.toContain('real');
  });

  it('reaches into signals, sets and maps, and keeps private fields readable', async () => {
    class Account {
      readonly #id = 7;
      role = signal('viewer');
      teams = new Set(['a']);
      quotas = new Map([[1, 10]]);
      get id() {
        return this.#id;
      }
      get isAdmin() {
        return this.role() === 'admin';
      }
    }
    const user = await edited(new Account(), (it) => {
      it.role = 'admin';
      it.teams.push('b');
      it.quotas[1] = 20;
    });
    expect([user.id, user.isAdmin, user.teams, user.quotas]).toEqual([
      7,
      true,
      new Set(['a', 'b']),
      new Map([[1, 20]]),
    ]);
  });

  it('turns any list into the one that was typed', async () => {
    const seen = jest.fn(() => true);
    const { can, user } = inspect([ability('Key', seen)]);
    const ui = await editor();
    const item = fc.oneof(
      fc.nat(3),
      fc.constantFrom('a', 'b'),
      fc.record({ n: fc.nat(2) }),
      fc.array(fc.nat(2), { maxLength: 2 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(item), fc.array(item), async (real, typed) => {
        user.set({ list: real });
        await ui.click('button', 'Real user');
        ui.type((it) => (it.list = typed));
        await ui.apply();
        can('Key', 'view');
        expect((seen.mock.lastCall as unknown[])[0]).toEqual({ list: typed });
      }),
      { seed: 11, numRuns: 40 },
    );
  });

  it('survives a token refresh, while it is typed and after', async () => {
    const { can, user } = inspect([ability('Key', (it, action) => it.may.includes(action))]);
    user.set({ token: 'a', may: ['read', 'pay'] });
    const ui = await editor();
    ui.type((it) => it.may.pop());
    user.set({ token: 'b', may: ['new', 'read', 'pay'] });
    await pause(30);
    expect(ui.area.value).not.toContain('pay');
    await ui.apply();
    expect(['new', 'read', 'pay'].map((action) => can('Key', action))).toEqual([true, true, false]);
  });
});

it('removes the same object from a list that comes back in another order', async () => {
  const { can, user } = inspect([
    ability('Key', (it, role) => it.roles.some(({ name }) => name === role)),
  ]);
  user.set({ roles: [{ name: 'admin' }, { name: 'viewer' }] });
  const ui = await editor();
  ui.type((it) => it.roles.shift());
  await ui.apply();
  user.set({ roles: [{ name: 'viewer' }, { name: 'admin' }] });
  expect([can('Key', 'admin'), can('Key', 'viewer')]).toEqual([false, true]);
});

describe('a persona', () => {
  it('waits for the real context', async () => {
    const { service, ready } = inspect([ability('Key')], { personas });
    await (await openTab('What if')).click('button', 'Admin');
    ready.set(false);
    expect([service.ready(), service.explain('Key', 'view').outcome]).toEqual([false, 'pending']);
  });

  it('stands in for an inner context of its shape, and for no other', async () => {
    inspect([], { personas });
    const scope = (held, key) => {
      class Context {
        abilityContext = signal(held);
      }
      const abilities = [ability(key, (it) => it.role === 'admin' || !!it.grants?.length)];
      return createEnvironmentInjector(
        [provideAbilities(Context, abilities)],
        TestBed.inject(EnvironmentInjector),
      ).get(NgAbilityService);
    };
    const [tenant, board] = [
      scope({ id: 1, role: 'viewer' }, 'Tenant'),
      scope({ grants: [] }, 'Board'),
    ];
    const ui = await openTab('What if');
    await ui.click('button', 'Admin');
    expect([tenant.can('Tenant', 'edit'), board.can('Board', 'edit')]).toEqual([true, false]);
    expect(logged().map(({ simulated }) => simulated)).toEqual(['user', undefined]);
    expect(ui.getByText(/Not simulated/)).toHaveTextContent(/user: Scope \(3\)$/);
    const matrix = await openTab('Matrix');
    expect(textOf(matrix.getByRole('row', { name: /Board/ }))).toMatch(/n\/a$/);
  });
});

describe('an ability that reads a computed check', () => {
  @Injectable({ providedIn: 'root' })
  class Rights {
    service = inject(NgAbilityService);
    isStaff = computed(() => this.service.can('Staff', 'enter'));
  }
  const isOpen = signal(true);
  @AbilityFor('Report')
  class ReportAbility {
    rights = inject(Rights);
    can = () => this.rights.isStaff();
  }
  const abilities = [ability('Staff', (user) => user?.role === 'admin' && isOpen()), ReportAbility];

  it('gives each persona its own answer, follows signals, and then rests', async () => {
    const { can } = inspect(abilities, { personas });
    can('Report', 'read');
    const ui = await openTab('Matrix');
    const row = () => textOf(ui.getByRole('row', { name: /Report/ }));
    expect(row()).toMatch(/denied allowed$/);
    expect(can('Report', 'read')).toBe(false);
    isOpen.set(false);
    await pause(50);
    expect(row()).toMatch(/denied denied$/);

    const watcher = TestBed.inject(Rights).isStaff;
    isOpen.set(true);
    const counts = async () => (await pause(200), watcher(), logged().map(({ count }) => count));
    expect(await counts()).toEqual(await counts());
  });

  it('works through a linked signal, and leaves the app’s other computed checks alone', async () => {
    @AbilityFor('Linked')
    class LinkedAbility {
      service = inject(NgAbilityService);
      isStaff = linkedSignal(() => this.service.can('Staff', 'enter'));
      can = () => this.isStaff();
    }
    const { can } = inspect([...abilities, LinkedAbility], { personas });
    const visible = computed(() => [can('Staff', 'enter')]);
    const before = visible();
    can('Linked', 'read');
    expect(textOf((await openTab('Matrix')).getByRole('row', { name: /Linked/ }))).toMatch(
      /denied allowed$/,
    );
    expect(can('Linked', 'read')).toBe(false);
    expect(visible()).toBe(before);
  });

  it('is flagged when that check is forced, even from the cache', async () => {
    const { can } = inspect([...abilities, ability('Other')]);
    can('Report', 'read');
    await force(/enter 'Staff'/);
    expect(TestBed.inject(Rights).isStaff()).toBe(true);
    can('Report', 'read');
    can('Other', 'read');
    expect(logged().map(({ subject, simulated }) => [subject, simulated])).toEqual([
      ["'Staff'", 'forced'],
      ["'Report'", 'forced'],
      ["'Other'", undefined],
    ]);
  });
});

describe('a stored simulation', () => {
  class Invoice {
    constructor(
      public id: number,
      public ownerId: number,
    ) {}
  }
  const load = (name, version = 1) =>
    sessionStorage.setItem(
      'ability-devtools.simulation',
      readFileSync(`${__dirname}/../../fixtures/simulation-${name}.v${version}.json`, 'utf8'),
    );
  function start() {
    const seen = jest.fn((user) => user.role === 'admin' || user.profile?.plan === 'pro');
    const app = inspect(
      [ability([Invoice, 'Invoice'], (user) => user.role === 'admin'), ability('Note', seen)],
      { personas },
    );
    app.user.set({
      id: 1,
      teams: ['a'],
      profile: { plan: 'free' },
      trial: true,
      accessToken: 'real',
    });
    const answers = () => [
      app.can(new Invoice(2, 2), 'pay'),
      app.can('Invoice', 'create'),
      app.can(Invoice, 'import'),
      app.can('Note', 'pin', { id: 'n1', text: 'Hi' }),
      app.can('Note', 'share', { text: 'No id' }),
      app.can('Note', 'share', { text: 'Another' }),
    ];
    return { answers, seen };
  }

  it('opens from version 2', () => {
    load('edits-forced', 2);
    expect(start().answers()).toEqual([true, false, false, true, true, true]);
  });

  it('opens with its persona', () => {
    load('persona');
    expect(start().answers()).toEqual([true, true, true, true, true, true]);
  });

  it('opens with its edits and forces, which last when it is saved as version 2', async () => {
    load('edits-forced');
    const { answers, seen } = start();
    expect(answers()).toEqual([true, true, true, false, false, true]);
    expect(seen.mock.lastCall[0]).toEqual({
      id: 1,
      teams: ['a', 'b'],
      profile: { plan: 'pro' },
      accessToken: 'real',
    });

    await force(/create 'Invoice'/, 'Force deny');
    expect(JSON.parse(sessionStorage['ability-devtools.simulation'])).toMatchObject({
      version: 2,
      forced: { length: 5 },
    });
    TestBed.resetTestingModule();
    await pause();
    expect(start().answers()).toEqual([true, false, true, false, false, true]);
  });
});
