// An app with the inspector, and a way to work its panel as a developer does.
import { TestBed } from '@angular/core/testing';
import { fireEvent, waitFor, within } from '@testing-library/angular';
import { AbilityDevtools, provideAbilityDevtools } from 'ability-devtools';
import { collectErrors, Session, setUp } from './app';
import { pause } from './routed-app';

/** Gives each test empty storage, and takes the panel down after it. */
export function isolateInspector() {
  beforeEach(() => [localStorage, sessionStorage].forEach((area) => area.clear()));
  afterEach(async () => {
    TestBed.resetTestingModule();
    await pause();
  });
}

export function inspect(abilities, options?, providers = []) {
  const service = setUp(abilities, [
    provideAbilityDevtools(options),
    collectErrors().provider,
    providers,
  ]);
  const { abilityContext: user, abilityContextReady: ready } = TestBed.inject(Session);
  return { service, user, ready, can: (...check) => service.can(...(check as ['', ''])) };
}

export const exported = () => TestBed.inject(AbilityDevtools).exportLog();
export const logged = () => JSON.parse(exported()).checks;

/** A persona's button goes on with a preview of its user. */
const nameOf = (text) =>
  typeof text === 'string' ? (name) => name.replace(/ (\{.*|null)$/, '') === text : text;

export async function openTab(name) {
  TestBed.inject(AbilityDevtools).open();
  const root = await waitFor(
    () =>
      document.querySelector('ability-devtools-shell').shadowRoot.querySelector('.root') ??
      expect(0).toBe(1),
    { timeout: 20_000 },
  );
  const ui = within(root as HTMLElement);
  /** Those of the list of checks. */
  const rows = (name?) =>
    ui.queryAllByRole('option', { name }).filter((it) => it.localName !== 'option');
  const click = async (role, text) => {
    const found =
      role === 'option'
        ? await waitFor(() => rows(text)[0] ?? expect(text).toBe('a row'))
        : (await ui.findAllByRole(role, { name: nameOf(text) }))[0];
    fireEvent.click(found);
    await pause(20);
  };
  // Past the log's delay in publishing.
  await pause(100);
  await click('tab', name);
  return { ...ui, click, rows };
}

/** Selects a row of the Checks tab. */
export async function openRow(name) {
  const ui = await openTab('Checks');
  await ui.click('option', name);
  return ui;
}

export const force = async (name, how = 'Force allow') =>
  (await openRow(name)).click('button', how);

export const textOf = (element) => element.textContent.replace(/\s+/g, ' ').trim();
