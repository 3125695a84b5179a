import {
  APP_ID,
  createEnvironmentInjector,
  EnvironmentInjector,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { readFileSync } from 'node:fs';
import { AppStorage } from './app-storage';
import { Settings } from './settings';

const SETTINGS_V1 = readFileSync('projects/ability-devtools/fixtures/settings.v1.json', 'utf8');

let running = [];
/** Loads the page anew, with apps that start in this order. */
function loadPage(...ids) {
  running.forEach((app) => app.destroy());
  running = ids.map((id) =>
    createEnvironmentInjector(
      [{ provide: APP_ID, useValue: id }],
      TestBed.inject(EnvironmentInjector),
    ),
  );
  return running.map((app) => runInInjectionContext(app, () => new AppStorage()));
}
const simulation = (storage) => storage.record('sessionStorage', 'simulation', 1);

afterEach(() => {
  loadPage();
  [localStorage, sessionStorage].forEach((area) => area.clear());
});

describe.each(['ng', 'shop'])('an app with the id %s, alone on its page', (id) => {
  it('opens the settings of version 1 whole, and saves them as version 2', () => {
    localStorage['ability-devtools.settings'] = SETTINGS_V1;
    const { version, ...fields } = JSON.parse(SETTINGS_V1);
    const settings = new Settings(loadPage(id)[0]);
    expect([version, settings.value()]).toEqual([1, { ...fields, corner: 'bottom-right' }]);

    const change = { dock: 'left', corner: 'top-left', tab: 'ask' };
    settings.update(change);
    expect(JSON.parse(localStorage['ability-devtools.settings']).version).toBe(2);
    expect(new Settings(loadPage(id)[0]).value()).toEqual({ ...fields, ...change });
  });

  it('opens settings of version 2', () => {
    const stored = readFileSync('projects/ability-devtools/fixtures/settings.v2.json', 'utf8');
    localStorage['ability-devtools.settings'] = stored;
    expect({ version: 2, ...new Settings(loadPage(id)[0]).value() }).toEqual(JSON.parse(stored));
  });

  it('finds the simulation that 0.1.0 stored', () => {
    sessionStorage['ability-devtools.simulation'] = '{"version":1,"persona":"Bob"}';
    expect(simulation(loadPage(id)[0]).read().persona).toBe('Bob');
  });
});

describe('two apps on a page', () => {
  const personas = (...ids) => loadPage(...ids).map((it) => simulation(it).read().persona);

  it('do not both take what 0.1.0 stored', () => {
    sessionStorage['ability-devtools.simulation'] = '{"version":1,"persona":"Bob"}';
    expect(personas('shop', 'ng')).toEqual(['Bob', undefined]);
  });

  it.each([
    [0, [undefined, 'Bob']],
    [1, ['Bob', undefined]],
  ])('keep what app %i wrote when they start in another order', (writer, expected) => {
    simulation(loadPage('shop', 'chat')[writer]).write({ persona: 'Bob' });
    expect(personas('chat', 'shop')).toEqual(expected);
  });

  it('are told apart by their order if they share an id', () => {
    loadPage('ng', 'ng').forEach((it, index) => simulation(it).write({ persona: `P${index}` }));
    expect(personas('ng', 'ng')).toEqual(['P0', 'P1']);
  });
});
