import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { withSpeedPage } from '../../benchmarks/harness.mjs';
import { bundle } from '../../benchmarks/size.mjs';

/** Gzipped bytes. docs/reference/performance.md has the measured figure. */
const SIZE_BUDGET = 7000;

/** Text that survives minification, and that only one optional part holds. */
const OPTIONAL = {
  withLiveGuards: 'fallbackUrl',
  withGuardTimeout: '"invalid-option"',
  controls: 'data-enable-if-can',
  remoteAnswers: 'batchSize',
  createPolicy: '"needs-angular"',
  delegate: '"no-check"',
  links: 'redirect function',
  filterMenu: '[a-z\\d+.-]*:',
  withDecisionListener: '??"code"',
  withUser: '"reloading"',
  provideAuthorization: 'The record was not found',
  permissionAbility: 'superuser',
  permissionGuard: 'fromData',
};

/** Text that only development code holds. */
const DEVELOPMENT = ['Did you mean', 'ABILITY_HOOKS', 'provideAbilities()'];

let ours;
test.beforeAll(() => (ours = bundle('ng-ability')));

test('the service, directive, pipe and a guard stay within the size budget', () => {
  expect(ours.gzip - bundle('baseline').gzip).toBeLessThanOrEqual(SIZE_BUDGET);
});

test('an app bundles no optional part that it does not use, and no development message', () => {
  const everything = bundle('features');
  for (const [part, marker] of Object.entries(OPTIONAL)) {
    expect([everything.text.includes(marker), ours.text.includes(marker)], part).toEqual([
      true,
      false,
    ]);
  }
  const library = ['ng-ability', 'ng-ability-policy']
    .map((name) => readFileSync(`dist/ng-ability/fesm2022/${name}.mjs`, 'utf8'))
    .join('\n');
  for (const marker of DEVELOPMENT) {
    expect([library.includes(marker), ours.text.includes(marker)], marker).toEqual([true, false]);
  }
});

test('an app with names bundles no early resolvers, and stays within the size budget', () => {
  const names = bundle('names');
  // Only the view of a route's resolved data uses a proxy.
  const proxies = ({ text }) => text.split('new Proxy(').length;
  const baseline = bundle('baseline');
  expect([names, ours].map((app) => proxies(app) > proxies(baseline))).toEqual([false, true]);
  expect(names.text).not.toContain(OPTIONAL.provideAuthorization);
  expect(names.gzip - baseline.gzip).toBeLessThanOrEqual(SIZE_BUDGET);
});

test('the inspector adds at most 200 bytes to a production build, and no chunk', () => {
  const devtools = bundle('devtools');
  expect(devtools.raw - ours.raw).toBeLessThanOrEqual(200);
  expect(devtools.files).toBe(ours.files);
});

test('5,000 directives ask once each, and not at all on an unrelated change', async () => {
  expect(await withSpeedPage((call) => call('abilityCalls'))).toEqual([5000, 0, 5000]);
});
