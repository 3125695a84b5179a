import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export const switchUser = (page, id) =>
  page.getByRole('combobox', { name: 'User' }).selectOption(id);
export const article = (page, title) =>
  page.getByRole('main').getByRole('listitem').filter({ hasText: title });
export const menu = (page) => page.getByRole('navigation', { name: 'Main' }).getByRole('link');
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const launcher = (page) => page.getByRole('button', { name: /^Ability inspector(:|$)/ });
export const panel = (page) => page.getByRole('region', { name: 'Ability inspector panel' });
export const rows = (page) =>
  panel(page).getByRole('listbox', { name: 'Checks' }).getByRole('option');
export const details = (page) => panel(page).getByRole('region', { name: 'Decision' });
export const showTab = (page, name) => panel(page).getByRole('tab', { name }).click();

export async function inspect(page, url = '/') {
  await page.goto(url);
  await launcher(page).click();
  await panel(page).waitFor();
}

/** Searches the checks, and gives the rows that hold the exact text. */
export async function find(page, text) {
  await panel(page).getByRole('searchbox').fill(text);
  return rows(page).filter({ hasText: text });
}

/** Chooses from the header's menu. */
export async function more(page, name) {
  await button(panel(page), 'Inspector menu').click();
  await panel(page).getByRole('menuitem', { name }).click();
}

export async function expectAccessible(page, label) {
  // axe measures contrast only inside the body.
  await page
    .locator('ability-devtools-overlay')
    .evaluate((it) => document.body.moveBefore(it, null));
  const { violations, passes } = await new AxeBuilder({ page })
    .options({ rules: { 'label-content-name-mismatch': { enabled: true } } })
    .include('ability-devtools-shell')
    .analyze();
  expect(
    violations.map(({ id, nodes }) => [label, id, nodes[0].html, nodes[0].failureSummary]),
  ).toEqual([]);
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
}
