// Follows the README in a new app outside the checkout.
import { expect, test } from '@playwright/test';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../tools/run.mjs';
import { serve } from '../../tools/serve.mjs';
import { outsideEnvironment } from './outside-environment.mjs';
import { manifestOf } from './tarballs.mjs';
import { checkWebpack } from './webpack.mjs';

// Each CLI is pinned, because the newest can ask for an @angular/build that is not published yet.
const CASES = [
  {
    name: 'Angular 20.3, from the tarballs',
    cli: '20.3.43',
    pinned: { core: '20.3.0', cdk: '20.2.0' },
    webpack: true,
  },
  {
    name: 'Angular 21.0 with a pinned Material, from the tarballs',
    cli: '21.0.6',
    pinned: { core: '21.0.0', cdk: '21.0.0', material: '21.0.0' },
    specs: true,
  },
  // Angular 22 needs a newer Node than this project does.
  { name: 'Angular 22, from the tarballs', cli: '22.3.1', node: 'node@24', specs: true },
  {
    name: 'Angular 21, from the git URL of the last commit',
    cli: manifestOf('.').devDependencies['@angular/cli'],
    inspector: false,
  },
];

let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'ng-ability-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

for (const {
  name,
  cli,
  pinned = {},
  node = '',
  specs = false,
  webpack = false,
  inspector = true,
} of CASES) {
  test(name, async ({ page }) => {
    const app = join(folder, 'shop');
    const env = outsideEnvironment(folder);
    const sh = (command, cwd = app) => run(command, { cwd, env, quiet: true });
    const installed = (name) => manifestOf(join(app, 'node_modules/@angular', name)).version;
    const [major] = cli.split('.');

    writeFileSync(join(folder, 'package.json'), '{}');
    sh(`npm install ${node} @angular/cli@${cli}`, folder);
    sh('ng new shop --defaults --skip-git --skip-install', folder);
    pin(app, cli, pinned);
    if (inspector) {
      // The README's test for a CDK reads what is installed.
      sh('npm install');
      readmeInstall(major).forEach((command) => sh(command));
    } else {
      sh(`npm install git+${pathToFileURL(process.cwd())}`);
    }
    expect(sh('npm ls @angular/core --parseable --all').match(/@angular.core$/gm)).toHaveLength(1);
    expect(installed('core').split('.')[0]).toBe(major);
    for (const [name, version] of Object.entries({ ...pinned, cli })) {
      expect(installed(name), name).toBe(version);
    }

    expect(sh('ng add ng-ability --skip-confirmation')).toContain('already installed');
    expect(
      readFileSync(join(app, 'src/app/app.config.ts'), 'utf8').includes('provideAbilityDevtools()'),
    ).toBe(inspector);
    expect(sh('ng add ng-ability --skip-confirmation')).toContain('registered already');
    expect(sh('ng generate ng-ability:ability invoice')).toContain('It is registered');
    sh('ng generate ng-ability:ability lockdown --global');
    if (specs) {
      // The two generated specs hold three tests, and a new app comes with two.
      expect(runSpecs(sh)).toMatch(/Tests\s+5 passed/);
    }

    cpSync('test/package/new-app', join(app, 'src/app'), { recursive: true });
    sh('ng build');
    sh('ng build -c development --output-path dist/development');

    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    for (const build of ['shop', 'development']) {
      const server = await serve(join(app, 'dist', build, 'browser'));
      try {
        await checkLinks(page, server.url);
        await checkGuards(page, server.url);
        if (inspector && build === 'development') {
          await checkInspector(page);
        } else {
          await expect(launcher(page)).toHaveCount(0);
        }
      } finally {
        server.close();
      }
    }
    expect(errors).toEqual([]);
    if (webpack) {
      await checkWebpack(page, app, cli, sh);
    }
    if (specs) {
      await checkGettingStarted(page, app, sh);
    }
  });
}

/** Gives the app exact versions, as one that has not updated has. */
function pin(app, cli, { core, ...others }) {
  const manifest = manifestOf(app);
  for (const list of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(list).filter((name) => name.startsWith('@angular/'))) {
      list[name] = /\/(cli|build)$/.test(name) ? cli : (core ?? list[name]);
    }
  }
  for (const [name, version] of Object.entries(others)) {
    manifest.dependencies[`@angular/${name}`] = version;
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** The README's own commands, so that they cannot drift from what is checked. */
function readmeInstall(major) {
  return readFileSync('README.md', 'utf8')
    .match(/^# in your app.*\n((?:npm .*\n)+)/m)[1]
    .trim()
    .replace(/@angular\/cdk@\d+/, `@angular/cdk@${major}`)
    .replace(/<clone>(\S+)/g, (_, path) => `"${join(process.cwd(), path)}"`)
    .split('\n');
}

const runSpecs = (sh) => sh('ng test --watch=false').replace(/\p{Cc}\[\d+m/gu, '');
const link = (page, name) => page.getByRole('link', { name });
const launcher = (page) => page.getByRole('button', { name: 'Ability inspector' });

async function follow(page, name, heading) {
  await link(page, name).click();
  await expect(page.getByRole('heading')).toHaveText(heading);
}

async function checkGettingStarted(page, app, sh) {
  run('node tools/extract-examples.mjs');
  rmSync(join(app, 'src/app'), { recursive: true });
  cpSync('docs/examples/extracted/src/app', join(app, 'src/app'), { recursive: true });
  expect(runSpecs(sh)).toMatch(/Tests\s+1 passed/);
  sh('ng build -c development --output-path dist/started');
  const server = await serve(join(app, 'dist/started/browser'));
  const click = (name) => page.getByRole('button', { name }).click();
  try {
    await page.goto(server.url);
    await click('Sign in');
    await follow(page, 'Invoices', 'All invoices');
    await click('Sign out');
    await expect(page.getByRole('heading')).toHaveText('Welcome');
    await launcher(page).click();
    await page.getByRole('option', { name: /invoice\.create/ }).click();
    await click('Force allow');
    await expect(page.getByRole('button', { name: 'New invoice' })).toBeVisible();
  } finally {
    server.close();
  }
}

async function checkLinks(page, url) {
  await page.goto(url);
  await expect(page.getByRole('heading')).toHaveText('Welcome');
  await expect(link(page, 'Reports')).toHaveCount(0);

  // Only the route's own provideAbilities() can allow this, and it has not been opened.
  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(link(page, 'Reports')).toBeVisible();
  await follow(page, 'Home', 'Reports');

  await expect(link(page, 'Invoices')).toBeVisible();
  await follow(page, 'Help', 'Help');
  await expect(link(page, 'Invoices')).toHaveCount(0);
  await expect(link(page, 'Help')).toBeVisible();
}

async function checkGuards(page, url) {
  await page.goto(`${url}/articles/ann?as=ann`);
  await expect(page.getByRole('heading')).toHaveText('Editing, load 1');
  await expect(page.getByRole('main')).toContainText('May read the help');

  await page.goto(`${url}/articles/ann`);
  await expect(page.getByRole('heading')).toHaveText('Refused');
  await expect(page.getByRole('main')).toContainText('Sign in first');
  await expect(page.getByRole('main')).not.toContainText('May read the help');
  await expect(page.getByRole('button', { name: 'New' })).toBeDisabled();

  await page.getByRole('button', { name: 'Sign in' }).click();
  await expect(page.getByRole('button', { name: 'New' })).toBeEnabled();
  await follow(page, "Ann's draft", 'Draft');
  await follow(page, "Bob's draft", 'Preview');
  await follow(page, 'Mine', 'Editing, load 2');
  await follow(page, 'Theirs', 'Refused');
}

async function checkInspector(page) {
  await launcher(page).click();
  const row = (name) => page.getByRole('option', { name }).first();
  await expect(row(/canActivate \/articles\/bob/)).toContainText("ArticleAbility · key 'Article'");
  await expect(row(/\*canAct in App( |$)/)).toBeVisible();
  await expect(row(/\*canOpen/)).toBeVisible();
}
