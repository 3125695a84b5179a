import { expect, test } from '../../../browser';
import {
  button,
  details,
  panel,
  rows,
  showTab,
} from '../../../../projects/playground/e2e/playground';
import { visit } from './admin';

test('the app hears no key or click in the panel, and its menu stays open', async ({ page }) => {
  await visit(page, '', { open: true });
  await button(page, 'More').click();
  await expect(page.getByRole('main')).toHaveAttribute('data-heard', ' click');
  await panel(page).getByRole('searchbox').click();
  await page.keyboard.type('sales');
  await rows(page).first().click();
  await expect(details(page)).toBeVisible();
  await expect(page.getByRole('menuitem', { name: 'Print' })).toBeVisible();
  await expect(page.getByRole('main')).toHaveAttribute('data-heard', ' click');
});

test('the app hears the release of the keys that opened the panel', async ({ page }) => {
  await visit(page);
  await page.getByLabel('Note').focus();
  for (const key of ['Alt', 'Shift', 'A']) await page.keyboard.down(key);
  await expect(panel(page).getByRole('tab', { name: 'Checks' })).toBeFocused();
  for (const key of ['Alt', 'Shift']) await page.keyboard.up(key);
  await expect(page.getByRole('main')).toHaveAttribute(
    'data-heard',
    ' keydown keydown keyup keyup',
  );
});

test('the focus stays in the panel when its button goes', async ({ page }) => {
  await visit(page, '', { open: true });
  await rows(page).first().click();
  await rows(page).nth(1).click();
  await button(details(page), 'Close the details').press('Enter');
  await expect(panel(page).getByRole('listbox', { name: 'Checks' })).toBeFocused();

  await showTab(page, 'What if');
  await panel(page)
    .getByRole('button', { name: /^Owner/ })
    .click();
  await button(panel(page), 'End simulation').press('Enter');
  await expect(panel(page).getByRole('tab', { name: 'What if' })).toBeFocused();
});

test('the focus stays on a button that copies', async ({ page }) => {
  await visit(page, '', { open: true, tab: 'matrix' });
  await panel(page).getByRole('button', { name: 'Copy as Markdown' }).press('Enter');
  await expect(panel(page).getByRole('button', { name: /^Cop/ })).toBeFocused();
});
