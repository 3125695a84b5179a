// Photographs each tab of the inspector in both themes, into out/screenshots, and renews docs/images.
import { chromium } from '@playwright/test';
import { cpSync } from 'node:fs';
import { chromiumOptions } from './chromium.mjs';
import { run } from './run.mjs';
import { serve } from './serve.mjs';

const FOR_DOCS = [
  'checks-light',
  'routes-light',
  'abilities-light',
  'what-if-light',
  'ask-light',
  'matrix-dark',
  'right-dark',
];

run('npx ng build playground -c development --output-path out/screenshots/app', { quiet: true });
const server = await serve('out/screenshots/app/browser');
const browser = await chromium.launch(chromiumOptions());

for (const colorScheme of ['light', 'dark']) {
  const page = await browser.newPage({ colorScheme, viewport: { width: 1366, height: 768 } });
  const panel = page.getByRole('region', { name: 'Ability inspector panel' });
  const click = (role, name) => panel.getByRole(role, { name }).first().click();
  const choose = async (name) => (await click('button', 'Inspector menu'), click('menuitem', name));
  const shoot = async (name) => {
    // Or a row that has moved under the pointer outlines its element.
    await page.mouse.move(0, 0);
    await page.waitForTimeout(500);
    await page.screenshot({ path: `out/screenshots/${name}-${colorScheme}.png` });
  };

  await page.goto(`${server.url}/articles/2/edit`);
  await page.getByRole('link', { name: 'Back to the articles' }).click();
  await page.getByRole('button', { name: 'Ability inspector' }).click();
  await page.getByRole('combobox', { name: 'User' }).selectOption('ada');
  await page.waitForTimeout(300);
  await page.getByRole('combobox', { name: 'User' }).selectOption('eli');
  await click('option', 'edit Article #2');
  await shoot('checks');

  await click('tab', 'Routes');
  await click('button', 'Load lazy routes');
  await shoot('routes');

  await click('tab', 'Ask');
  await panel.getByLabel('Action').fill('delete');
  await panel.getByLabel('Subject', { exact: true }).selectOption('Article #2');
  await panel.getByLabel('Persona').selectOption('Admin');
  await shoot('ask');

  await click('tab', 'Matrix');
  await panel
    .getByRole('row', { name: /^Article #1 edit/ })
    .getByRole('button')
    .last()
    .click();
  await shoot('matrix');

  await click('tab', 'Checks');
  await click('button', 'Force allow');
  await click('tab', 'What if');
  await click('button', 'Viewer');
  await shoot('what-if');

  await click('button', 'End simulation');
  await click('tab', 'Checks');
  await choose('Dock right');
  await click('switch', 'Mark hidden content');
  await page.getByRole('button', { name: "Hidden: view 'AdminArea'" }).click();
  await shoot('right');

  await click('switch', 'Mark hidden content');
  await choose('Dock bottom');
  await page.getByRole('link', { name: 'Pitfalls' }).click();
  await click('tab', 'Abilities');
  await page.getByRole('button', { name: 'Flip the field' }).click();
  await shoot('abilities');
}

await browser.close();
server.close();
FOR_DOCS.forEach((name) => cpSync(`out/screenshots/${name}.png`, `docs/images/${name}.png`));
