// Takes a new app with angular-auth-oidc-client from `ng add` through a whole session, against a
// real provider. The app runs the wiring as `ng add` wrote it.
import { expect, test } from '@playwright/test';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../tools/run.mjs';
import { serve } from '../../tools/serve.mjs';
import { startOidcServer } from './oidc-server.mjs';
import { outsideEnvironment } from './outside-environment.mjs';
import { manifestOf, tarballOf } from './tarballs.mjs';

const CLI = manifestOf('.').devDependencies['@angular/cli'];
const PROVIDER = 'oidc-provider@9.16.1';
const CLIENT = 'angular-auth-oidc-client@21.0.4';
const BUILDS = ['production', 'development'];
const INVOICE = '/invoices/7?tab=notes&q=a%20b#total';
// A production build keeps only the error's code.
const NO_WAY_OUT = /\[ng-ability\] (Access to \S+ has ended|invalid-option)/;

// After a failure, Playwright would otherwise install and build the app again for the next test.
test.describe.configure({ mode: 'serial', timeout: 60_000 });

const servers = {};
let folder, provider, errors;

test.beforeAll(async () => {
  test.setTimeout(900_000);
  folder = mkdtempSync(join(tmpdir(), 'ng-ability-'));
  const app = join(folder, 'shop');
  const env = outsideEnvironment(folder);
  const sh = (command, cwd = app) => run(command, { cwd, env, quiet: true });

  writeFileSync(join(folder, 'package.json'), '{}');
  sh(`npm install @angular/cli@${CLI} ${PROVIDER}`, folder);
  sh('ng new shop --defaults --skip-git --skip-install --minimal', folder);
  sh(`npm install --save-dev --save-exact --no-audit @angular/cli@${CLI} @angular/build@${CLI}`);
  sh(`npm install --save-exact --no-audit ${CLIENT} "${tarballOf('ng-ability')}"`);
  cpSync('test/package/oidc-app', join(app, 'src/app'), { recursive: true });

  const output = sh('ng add ng-ability --skip-confirmation');
  expect(output).toContain('takes the user from angular-auth-oidc-client');
  expect(output).not.toContain('does not seem to have set up');

  for (const build of BUILDS) {
    servers[build] = await serve(join(app, 'dist', build, 'browser'));
  }
  const origins = Object.values(servers).map(({ url }) => url);
  provider = await startOidcServer(folder, origins);
  for (const build of BUILDS) {
    sh(`ng build -c ${build} --output-path dist/${build} --define "AUTHORITY='${provider.url}'"`);
  }
});

test.afterAll(() => {
  [provider, ...Object.values(servers)].forEach((server) => server?.close());
  rmSync(folder, { recursive: true, force: true });
});

test.beforeEach(({ page }) => {
  provider.accounts.set('ann', ['clerk']).set('bob', []);
  provider.signIns.length = 0;
  errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const isOurs = message.type() === 'warning' && message.text().includes('[ng-ability]');
    if (isOurs || message.type() === 'error') errors.push(message.text());
  });
});

test.afterEach(() => expect(errors).toEqual([]));

const heading = (page) => page.getByRole('heading');
const click = (page, name) => page.getByRole('button', { name }).click();

async function signIn(page, name) {
  await page.getByLabel('Name').fill(name);
  await click(page, 'Sign in');
}

async function refresh(page, outcome) {
  await click(page, 'Refresh the token');
  await expect(page.getByRole('status')).toHaveText(outcome);
}

/** A bounce would start within moments, and the provider's session would sign the user in again. */
async function expectNoSecondSignIn(page) {
  await page.waitForTimeout(500);
  expect(provider.signIns).toHaveLength(1);
}

/** Takes out the errors that the browser and the sign-in library log when the provider refuses. */
function forgiveRefusal() {
  errors = errors.filter((text) => !/^\[ERROR\] 0-shop|status of 400/.test(text));
}

/**
 * Takes out our reports that a closed page had nowhere to go, and counts them. The wiring leaves
 * `forbidden` at `/`, so an app that guards `/` has yet to name an open page.
 */
function takeNoWayOutReports() {
  const reports = errors.filter((text) => NO_WAY_OUT.test(text));
  errors = errors.filter((text) => !reports.includes(text));
  return reports.length;
}

for (const build of BUILDS) {
  const urlOf = (path) => servers[build].url + path;

  for (const variant of ['open home', 'guarded home', 'late check']) {
    test.describe(`${build} build, ${variant}`, () => {
      const isHomeOpen = variant !== 'guarded home';

      async function openInvoice(page) {
        await page.goto(urlOf(INVOICE));
        await signIn(page, 'ann');
        await expect(heading(page)).toHaveText('Invoice');
      }

      async function expectClosedForGuest(page) {
        await expect(page.getByText('Guest')).toBeVisible();
        await expect(heading(page)).toHaveText(isHomeOpen ? ['Welcome'] : []);
        await expectNoSecondSignIn(page);
        expect(takeNoWayOutReports()).toBe(isHomeOpen ? 0 : 1);
      }

      test.beforeEach(({ page }) =>
        page.addInitScript((name) => localStorage.setItem('variant', name), variant),
      );

      test('a guest comes back to the guarded URL, and keeps it until the role is revoked', async ({
        page,
      }) => {
        await openInvoice(page);
        await expect(page).toHaveURL(urlOf(INVOICE));

        await page.reload();
        await expect(heading(page)).toHaveText('Invoice');
        await expect(page).toHaveURL(urlOf(INVOICE));

        await page.getByLabel('Note').fill('Half a sent');
        provider.accounts.set('ann', ['clerk', 'auditor']);
        await refresh(page, 'Refreshed');
        await expectNoSecondSignIn(page);
        await expect(page.getByLabel('Note')).toHaveValue('Half a sent');

        provider.accounts.set('ann', []);
        await click(page, 'Refresh the token');
        await expect(heading(page)).toHaveText('Welcome');
        await expect(page.getByText('Signed in')).toBeVisible();
        await expectNoSecondSignIn(page);
      });

      test('a sign-out in the app closes the page, and does not bounce', async ({ page }) => {
        await openInvoice(page);
        await click(page, 'Sign out here');
        await expectClosedForGuest(page);

        // The guest's own next step does go to the provider, whose session is still there.
        await page.getByRole('link', { name: 'Next invoice' }).click();
        await expect(heading(page)).toHaveText('Invoice');
        await expect(page).toHaveURL(urlOf('/invoices/8'));
      });

      test('a sign-out on the home page does not bounce', async ({ page }) => {
        await openInvoice(page);
        await page.goto(urlOf('/'));
        await expect(heading(page)).toHaveText('Welcome');
        await click(page, 'Sign out here');
        await expectClosedForGuest(page);
      });

      test('a sign-out at the provider is not overtaken by a sign-in', async ({ page }) => {
        await openInvoice(page);
        await click(page, 'Sign out everywhere');
        await expect(page.getByRole('button', { name: 'End the session' })).toBeVisible();
        await expectNoSecondSignIn(page);

        // The provider loads the home page afresh. If that is guarded, it asks who is there.
        await click(page, 'End the session');
        await expect(heading(page)).toHaveText(isHomeOpen ? 'Welcome' : 'Provider');
        // The browser may leave for the provider before the page has closed.
        expect(takeNoWayOutReports()).toBeLessThanOrEqual(isHomeOpen ? 0 : 1);
      });

      test('a refused refresh closes the page, and does not bounce', async ({ page }) => {
        await openInvoice(page);
        provider.accounts.delete('ann');
        await refresh(page, 'Refused');
        await expectClosedForGuest(page);
        forgiveRefusal();
      });

      test('a user without the role is not sent to the provider again', async ({ page }) => {
        await page.goto(urlOf(INVOICE));
        await signIn(page, 'bob');
        await expect(heading(page)).toHaveText('Welcome');
        await expectNoSecondSignIn(page);
      });

      test('a guest who cancels is not sent to the provider again', async ({ page }) => {
        await page.goto(urlOf(INVOICE));
        await click(page, 'Cancel');
        await expect(heading(page)).toHaveText('Not signed in');
        await expectNoSecondSignIn(page);
        forgiveRefusal();
      });
    });
  }
}
