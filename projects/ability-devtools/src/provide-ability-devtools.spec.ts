import { createOverlayRef } from '@angular/cdk/overlay';
import { createEnvironmentInjector, EnvironmentInjector, PLATFORM_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fireEvent, render, waitFor, within } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import {
  AbilityDevtools,
  AbilityDevtoolsComponent,
  provideAbilityDevtools,
} from 'ability-devtools';
import { deny, NgAbilityService, provideAbilities } from 'ng-ability';
import { ability, Article, bob, collectErrors, Session, settle, setUp } from '../../../test/app';
import { pause } from '../../../test/routed-app';

const shells = () => document.querySelectorAll('ability-devtools-shell');
async function inspector() {
  const root = () => shells()[0].shadowRoot.querySelector('.root');
  await waitFor(() => expect(root()).toHaveAttribute('data-theme'), { timeout: 20_000 });
  return within(root());
}
const store = (area, name, value) =>
  area.setItem(`ability-devtools.${name}`, JSON.stringify(value));

beforeEach(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
afterEach(async () => {
  TestBed.resetTestingModule();
  await pause();
});

describe('provideAbilityDevtools', () => {
  it('adds a button that opens the panel, where app data stays text', async () => {
    setUp([ability('<img src=x>', () => deny('<b>No</b>'))], [provideAbilityDevtools()]).can(
      '<img src=x>',
      'view',
    );
    const ui = await inspector();
    await userEvent.click(ui.getByRole('button', { name: 'Ability inspector' }));
    await userEvent.click(await ui.findByRole('option', { name: /^denied\s*view/ }));
    expect(await ui.findByRole('region', { name: 'Decision' })).toHaveTextContent('<b>No</b>');
    expect(shells()[0].shadowRoot.querySelector('img')).toBeNull();
    expect(TestBed.inject(AbilityDevtools).isOpen()).toBe(true);
  });

  it('takes another shortcut, and can go without its button', async () => {
    setUp(undefined, [provideAbilityDevtools({ shortcut: 'Ctrl+K', button: false })]);
    expect((await inspector()).queryByRole('button')).toBeNull();
    await userEvent.keyboard('{Alt>}{Shift>}a{/Shift}{/Alt}k');
    expect(TestBed.inject(AbilityDevtools).isOpen()).toBe(false);
    await userEvent.keyboard('{Control>}k{/Control}');
    expect(TestBed.inject(AbilityDevtools).isOpen()).toBe(true);
  });

  it('toggles once while the shortcut is held', async () => {
    setUp(undefined, [provideAbilityDevtools()]);
    await inspector();
    for (const repeat of [false, true]) {
      fireEvent.keyDown(document.body, { key: 'A', altKey: true, shiftKey: true, repeat });
    }
    expect(TestBed.inject(AbilityDevtools).isOpen()).toBe(true);
  });

  it('leaves the app’s overlay in the document, in the only CDK container', async () => {
    setUp(undefined, [provideAbilityDevtools()]);
    const { hostElement } = createOverlayRef(TestBed.inject(EnvironmentInjector));
    await inspector();
    expect([...document.querySelectorAll('.cdk-overlay-container')]).toEqual([
      hostElement.parentElement,
    ]);
  });

  it('counts once when it is provided again, and leaves nothing behind', async () => {
    setUp(undefined, [provideAbilityDevtools(), provideAbilityDevtools()]);
    const child = createEnvironmentInjector(
      [provideAbilities([]), provideAbilityDevtools()],
      TestBed.inject(EnvironmentInjector),
    );
    child.get(NgAbilityService).can('Article', 'view');
    await inspector();
    expect(shells()).toHaveLength(1);
    expect(JSON.parse(TestBed.inject(AbilityDevtools).exportLog()).checks).toMatchObject([
      { count: 1 },
    ]);
    TestBed.resetTestingModule();
    await pause();
    expect(document.querySelector('ability-devtools-overlay')).toBeNull();
  });

  it('shows nothing if the app is destroyed before the panel has loaded', async () => {
    setUp(undefined, [provideAbilityDevtools()]).can('Article', 'view');
    TestBed.resetTestingModule();
    await pause(200);
    expect(shells()).toHaveLength(0);
  });

  it.each(['the server', 'production'])('does nothing on %s', async (place) => {
    store(sessionStorage, 'simulation', { version: 1, persona: 'Bob' });
    const devMode = globalThis.ngDevMode;
    globalThis.ngDevMode = place === 'production' ? false : devMode;
    const devtools = provideAbilityDevtools({ personas: { Bob: bob } });
    globalThis.ngDevMode = devMode;
    const service = setUp(undefined, [
      devtools,
      place === 'the server' ? { provide: PLATFORM_ID, useValue: 'server' } : [],
    ]);
    TestBed.inject(AbilityDevtools).open();
    await pause(200);
    expect(service.can(new Article('bob'), 'edit')).toBe(false);
    expect([
      shells().length,
      TestBed.inject(AbilityDevtools).exportLog(),
      localStorage.length,
    ]).toEqual([0, null, 0]);
  });

  it.each([
    { maxRows: 0 },
    { personas: [] },
    { maskedKeys: 'token' },
    { shortcut: 'Cmd+K' },
    { shortcut: 'Ctrl+Shift' },
  ])('refuses %j', (options) => {
    expect(() => provideAbilityDevtools(options)).toThrow(`${Object.keys(options)[0]} must be`);
  });

  it('is asked for by an embedded panel that lacks it', async () => {
    const { errors, provider } = collectErrors();
    await render(AbilityDevtoolsComponent, { providers: [provider] });
    await settle();
    expect(errors).toMatchObject([
      { message: expect.stringContaining('Add provideAbilityDevtools()') },
    ]);
  });
});

describe('what format version 1 stored', () => {
  it('opens as settings, each field checked by itself', async () => {
    store(localStorage, 'settings', {
      version: 1,
      open: true,
      dock: 'right',
      height: 'tall',
      width: 600,
      theme: 'dark',
      tab: 'abilities',
      marks: true,
    });
    setUp(undefined, [provideAbilityDevtools()]);
    const ui = await inspector();
    expect(await ui.findByRole('tab', { selected: true })).toHaveTextContent('Abilities');
    expect(ui.getByRole('separator')).toHaveAttribute('aria-valuenow', '600');
    await userEvent.click(ui.getByRole('button', { name: 'Inspector menu' }));
    await userEvent.click(await ui.findByRole('menuitem', { name: 'Dock bottom' }));
    expect(JSON.parse(localStorage['ability-devtools.settings'])).toEqual({
      version: 2,
      open: true,
      dock: 'bottom',
      corner: 'bottom-right',
      height: 380,
      width: 600,
      theme: 'dark',
      tab: 'abilities',
      marks: true,
    });
  });

  it.each([
    ['a persona', { persona: 'Bob' }, true],
    ['an edit', { edits: [{ path: ['id'], value: 'bob' }] }, true],
    [
      'a forced check',
      { forced: [{ key: 'edit\nArticle #7\n', label: 'edit Article #7', allowed: true }] },
      true,
    ],
    ['a persona that is gone', { persona: 'toString' }, false],
    [
      'junk',
      {
        persona: 7,
        edits: [null, { path: 'id' }],
        forced: [null, { key: 'edit\nArticle #7\n', allowed: 'yes' }],
      },
      false,
    ],
    ['another version', { version: 99, persona: 'Bob' }, false],
  ])('opens as a simulation of %s', (_name, stored, allowed) => {
    store(sessionStorage, 'simulation', { version: 1, ...stored });
    const service = setUp(undefined, [provideAbilityDevtools({ personas: { Bob: bob } })]);
    expect(service.can(Object.assign(new Article('bob'), { id: 7 }), 'edit')).toBe(allowed);
    expect(TestBed.inject(Session).abilityContext()).toEqual({ id: 'ann' });
  });
});

it('edits a copy of the user that keeps its class, its secrets and its sets', async () => {
  class Member {
    token = 'real';
    roles = new Set(['viewer']);
    team = { name: 'a', size: 2 };
  }
  store(localStorage, 'settings', { version: 1, open: true, tab: 'what-if' });
  const can = jest.fn(() => true);
  const service = setUp([ability('Key', can)], [provideAbilityDevtools()]);
  TestBed.inject(Session).abilityContext.set(new Member());
  const ui = await inspector();
  const value = '{ "token": "[masked]", "roles": ["admin"], "team": { "name": "b" } }';
  fireEvent.input(await ui.findByLabelText('User as JSON'), { target: { value } });
  await userEvent.click(ui.getByRole('button', { name: 'View as this user' }));
  service.can('Key', 'view');
  expect(can.mock.lastCall[0]).toStrictEqual(
    Object.assign(new Member(), { roles: new Set(['admin']), team: { name: 'b' } }),
  );
  expect(TestBed.inject(Session).abilityContext()).toStrictEqual(new Member());
});
