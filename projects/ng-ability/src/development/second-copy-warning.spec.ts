import * as core from '@angular/core';
import * as signals from '@angular/core/primitives/signals';
import { TestBed } from '@angular/core/testing';
import { createApplication } from '@angular/platform-browser';
import * as router from '@angular/router';
import * as first from 'ng-ability';
import { setUp } from '../../../../test/app';
import { takeConsole } from '../../../../test/strict-console';

/** Evaluates the library again over the same Angular, as a remote's bundle does. */
function loadCopy(primitives = signals): typeof first {
  let copy;
  jest.resetModules();
  jest.doMock('@angular/core', () => core);
  jest.doMock('@angular/core/primitives/signals', () => primitives);
  jest.doMock('@angular/router', () => router);
  jest.isolateModules(() => (copy = jest.requireActual('ng-ability')));
  expect(copy.NgAbilityService).not.toBe(first.NgAbilityService);
  return copy;
}

const openScope = (library) =>
  core.createEnvironmentInjector(
    [library.provideAbilities([])],
    TestBed.inject(core.EnvironmentInjector),
  );

describe('a second copy of the library', () => {
  it.each([
    ['opens scopes', (copy) => [openScope(copy), openScope(copy)]],
    ['only injects the service', (copy) => TestBed.inject(copy.NgAbilityService)],
  ])('warns once when it %s in the app of the first', (_name, use) => {
    setUp();
    use(loadCopy());
    expect(takeConsole()).toEqual([expect.stringMatching(/two copies of ng-ability.*singletons/)]);
  });

  it('does not warn in the next app, as after a reload or in the next test', () => {
    setUp();
    TestBed.resetTestingModule();
    openScope(loadCopy());
    expect(takeConsole()).toEqual([]);
  });

  it('warns when it cannot see Angular’s computeds', () => {
    openScope(loadCopy({ ...signals, getActiveConsumer: () => null }));
    expect(takeConsole()).toEqual([expect.stringContaining('@angular/core/primitives/signals')]);
  });
});

describe('one copy of the library', () => {
  it('does not warn for several scopes, nor for two apps at once', async () => {
    setUp();
    openScope(first);
    const other = await createApplication({ providers: [first.provideAbilities([])] });
    other.destroy();
    expect(takeConsole()).toEqual([]);
  });
});
