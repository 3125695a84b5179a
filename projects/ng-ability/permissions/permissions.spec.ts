import {
  Component,
  createEnvironmentInjector,
  EnvironmentInjector,
  NgModule,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import { deny, GlobalAbility, pending, provideAbilities, withUser } from 'ng-ability';
import { EnableIfCanDirective } from 'ng-ability/controls';
import {
  HasPermissionDirective,
  HasPermissionPipe,
  permissionAbility,
  PermissionService,
} from 'ng-ability/permissions';
import {
  AbilityTestingController,
  permissionMatrix,
  provideAbilityTesting,
} from 'ng-ability/testing';
import {
  ability,
  collectErrors,
  Session,
  setReady,
  settle,
  setUp,
  signIn,
} from '../../../test/app';
import { takeConsole } from '../../../test/strict-console';

const Names = permissionAbility({
  names: (user: { names?: string[] }) => user.names,
  superuser: 'root',
});

function explainer(names, others = []) {
  setUp([Names, ...others], [collectErrors().provider]);
  TestBed.inject(Session).abilityContext.set(names && { names });
  return (rule) => TestBed.inject(PermissionService).explain(rule);
}

describe('a rule', () => {
  it.each([
    ['x', 'Needs x'],
    [['x'], 'Needs x'],
    [['x', 'y'], 'Needs one of x, y'],
    [{ all: ['x', 'a', 'y'] }, 'Needs x, y'],
    [{ none: ['x', 'a'] }, 'Not for holders of a'],
    [{ any: 'x', none: 'a' }, 'Needs x; Not for holders of a'],
    [{ signedIn: false }, 'Only for guests'],
  ])('%j says what is missing', (rule, reason) => {
    expect(explainer(['a'])(rule)).toMatchObject({ outcome: 'denied', reason, ability: Names });
  });

  it.each([
    [undefined, 'it is undefined'],
    [null, 'it is null'],
    ['', 'an empty name'],
    [[], 'its list is empty'],
    [['a', undefined], 'not all names'],
    [{ none: [] }, "under 'none', its list is empty"],
    [{ any: 'a', none: undefined }, "under 'none', it is undefined"],
    [{ signedIn: 'yes' }, 'not true or false'],
    [{ except: 'x' }, "unknown key 'except' (did you mean 'none'?)"],
    [{ toString: 'a' }, "unknown key 'toString'"],
    [new Set(['a']), 'of the type Set'],
    [Promise.resolve('a'), 'Promise'],
    [signal('a'), 'a function'],
    [true, 'it is true'],
  ])('%p denies even the superuser, and says why once', (rule, why) => {
    const explain = explainer(['root', 'a']);
    expect([explain(rule).outcome, explain(rule).reason]).toEqual([
      'denied',
      expect.stringContaining(why),
    ]);
    expect(takeConsole()).toEqual([expect.stringContaining(why)]);
  });

  describe.each([
    ['pending', pending],
    ['blocked', () => deny('Suspended')],
    ['failed', () => JSON.parse('')],
  ])('with a name that is %s', (outcome, answer) => {
    const gate = ability(GlobalAbility, (_user, name) => name !== 'x' || answer());

    it.each([[{ none: 'x' }], [{ all: ['a', 'x'] }], [['y', 'x']]])('%j is that too', (rule) => {
      expect(explainer(['a'], [gate])(rule).outcome).toBe(outcome);
    });

    it('is settled by another yes, or by a no', () => {
      const explain = explainer(['a'], [gate]);
      expect(explain(['x', 'a']).allowed).toBe(true);
      expect(explain({ all: ['x', 'y'] }).outcome).toBe(outcome === 'pending' ? 'denied' : outcome);
    });
  });

  it('does not pass none without the ability, which the warning names', () => {
    setUp([]);
    expect(TestBed.inject(PermissionService).explain({ none: 'x' }).outcome).toBe('unmatched');
    expect(takeConsole()).toEqual([expect.stringContaining('permissionAbility({ names })')]);
  });
});

it('warns of a second ability for names', () => {
  explainer(['a'], [permissionAbility({ names: () => 'b' })])('b');
  expect(takeConsole()).toEqual([expect.stringContaining('only the first is asked')]);
});

describe('the service', () => {
  const below = (...providers) =>
    createEnvironmentInjector(providers, TestBed.inject(EnvironmentInjector));

  it('answers in the scope where it is injected', () => {
    explainer(['a']);
    const own = withUser(() => signal({ id: 1, names: ['b'] }));
    const service = createEnvironmentInjector([], below(provideAbilities([], own))).get(
      PermissionService,
    );
    expect([service.has('a'), service.has('b')]).toEqual([false, true]);
  });

  it('can be replaced by a test', () => {
    const stub = { has: () => true };
    setUp([], [{ provide: PermissionService, useValue: stub }]);
    expect(below().get(PermissionService)).toBe(stub);
  });
});

const TEMPLATE = `
  <b *hasPermission="rule(); else no; pending wait">yes</b>
  <ng-template #no let-decision>{{ decision.reason }}</ng-template>
  <ng-template #wait>wait</ng-template>
  | {{ { any: 'a', none: 'trial' } | hasPermission }}
  <button enableIfCan="a" enableIfCanOn="permission"></button>`;
const IMPORTS = [HasPermissionDirective, HasPermissionPipe, EnableIfCanDirective];

describe('a template', () => {
  it('follows the user and the rule', async () => {
    const rule = signal<unknown>('a');
    const { container, fixture } = await render(TEMPLATE, {
      imports: IMPORTS,
      componentProperties: { rule },
      providers: [provideAbilities(Session, [Names])],
    });
    fixture.autoDetectChanges();
    const seen = () => [
      container.textContent.replace(/\s+/g, ' ').trim(),
      screen.getByRole('button').disabled,
    ];
    expect(seen()).toEqual(['Needs a | false', true]);
    await signIn({ names: ['a'] });
    expect(seen()).toEqual(['yes | true', false]);
    await signIn({ names: ['a', 'trial'] });
    rule.set({ all: ['a', 'b'] });
    await settle();
    expect(seen()).toEqual(['Needs b | false', false]);
    await setReady(false);
    expect(seen()).toEqual(['wait | false', true]);
  });

  it('works in an NgModule, under the testing controller', () => {
    // eslint-disable-next-line @angular-eslint/prefer-standalone
    @Component({ standalone: false, template: TEMPLATE })
    class Page {
      rule = signal({ signedIn: true, all: 'a' });
    }
    @NgModule({ declarations: [Page], imports: IMPORTS })
    class AppModule {}
    TestBed.configureTestingModule({
      imports: [AppModule],
      providers: [provideAbilityTesting({ abilities: [Names], user: {} })],
    });
    const fixture = TestBed.createComponent(Page);
    const text = () => (
      fixture.detectChanges(),
      fixture.nativeElement.textContent.replace(/\s/g, '')
    );
    expect(text()).toBe('Needsa|false');
    TestBed.inject(AbilityTestingController).allow('permission', 'a');
    expect(text()).toBe('yes|true');
  });
});

it('has names in a permission matrix', () => {
  const table = permissionMatrix({
    abilities: [Names],
    users: { Guest: null, Clerk: { names: ['a'] } },
    subjects: { permission: 'permission' },
    actions: ['a'],
  });
  expect(table).toMatch(/permission \| a +\| - +\| allowed/);
});

it.each([
  ['a list', ['a'], (names) => (names[0] = 'trial')],
  ['a Set', new Set(['a']), (names) => names.add('trial').delete('a')],
  ['a map', { trial: false }, (names) => (names.trial = true)],
])('does not pass none for a name that was added to %s in place', (_name, names, change) => {
  setUp([permissionAbility({ names: () => names })]);
  const passes = () => TestBed.inject(PermissionService).has({ none: 'trial' });
  expect(passes()).toBe(true);
  change(names);
  expect(passes()).toBe(false);
});
