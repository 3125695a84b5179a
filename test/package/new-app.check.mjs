// Follows the README in a new app outside the checkout.
import { expect, test } from '@playwright/test';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run } from '../../tools/run.mjs';
import { serve } from '../../tools/serve.mjs';
import { outsideEnvironment } from './outside-environment.mjs';
import { manifestOf, PACKAGES, tarballOf } from './tarballs.mjs';

const tarballs = () => PACKAGES.map((name) => `"${tarballOf(name)}"`).join(' ');

// Pinned, because the newest CLI can ask for an @angular/build that is not published yet.
const CLI = { 21: manifestOf('.').devDependencies['@angular/cli'], 22: '22.3.1' };

const CASES = [
  { name: 'Angular 21, from the tarballs', major: 21, inspector: true },
  // Angular 22 needs a newer Node than this project does.
  { name: 'Angular 22, from the tarballs', major: 22, inspector: true, node: 'node@24' },
  { name: 'Angular 21, from the git URL of the last commit', major: 21, inspector: false },
];

let folder;
test.beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'ng-ability-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

for (const { name, major, inspector, node = '' } of CASES) {
  test(name, async ({ page }) => {
    const app = join(folder, 'shop');
    const env = outsideEnvironment(folder);
    const sh = (command, cwd = app) => run(command, { cwd, env, quiet: true });

    writeFileSync(join(folder, 'package.json'), '{}');
    sh(`npm install ${node} @angular/cli@${CLI[major]}`, folder);
    sh('ng new shop --defaults --skip-git --skip-install', folder);
    sh(
      `npm install ${inspector ? `@angular/cdk@${major} ${tarballs()}` : `git+${pathToFileURL(process.cwd())}`}`,
    );
    expect(sh('npm ls @angular/core --parseable --all').match(/@angular.core$/gm)).toHaveLength(1);

    expect(sh('ng add ng-ability --skip-confirmation')).toContain('already installed');
    expect(sh('ng add ng-ability --skip-confirmation')).not.toMatch(/CREATE|UPDATE/);
    expect(
      readFileSync(join(app, 'src/app/app.config.ts'), 'utf8').includes('provideAbilityDevtools()'),
    ).toBe(inspector);
    sh('ng generate ng-ability:ability invoice');
    sh('ng generate ng-ability:ability lockdown --global');
    // The two generated specs hold three tests, and a new app comes with two.
    expect(sh('ng test --watch=false').replace(/\p{Cc}\[\d+m/gu, '')).toMatch(/Tests\s+5 passed/);

    cpSync('test/package/new-app', join(app, 'src/app'), { recursive: true });
    sh('ng build');
    sh('ng build -c development --output-path dist/development');

    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    for (const build of ['shop', 'development']) {
      const server = await serve(join(app, 'dist', build, 'browser'));
      try {
        await page.goto(`${server.url}/articles/ann`);
        await expect(page.getByRole('heading')).toHaveText('Refused');
        await expect(page.getByRole('main')).toContainText('Sign in first');
        await expect(page.getByRole('button', { name: 'New' })).toBeDisabled();

        await page.getByRole('button', { name: 'Sign in' }).click();
        await expect(page.getByRole('button', { name: 'New' })).toBeEnabled();
        await page.getByRole('link', { name: 'Mine' }).click();
        await expect(page.getByRole('heading')).toHaveText('Editing, load 2');
        await page.getByRole('link', { name: 'Theirs' }).click();
        await expect(page.getByRole('heading')).toHaveText('Refused');

        const launcher = page.getByRole('button', { name: 'Ability inspector' });
        if (inspector && build === 'development') {
          await launcher.click();
          await expect(
            page.getByRole('option', { name: /canActivate \/articles\/bob/ }),
          ).toContainText("ArticleAbility · key 'Article'");
          await expect(
            page.getByRole('option', { name: /\*canAct in App$|\*canAct in App / }),
          ).toBeVisible();
        } else {
          await expect(launcher).toHaveCount(0);
        }
      } finally {
        server.close();
      }
    }
    expect(errors).toEqual([]);
  });
}
