import { expect, test } from '../../../test/browser';
import { button, heading, switchUser } from './playground';

const documents = (page) => page.getByRole('main').getByRole('listitem');
const CHECKING = [/Checking…$/, /Checking…$/, /Checking…$/];

test('rows are pending until the backend answers, for each user anew', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('link', { name: 'Shared' }).click();
  await expect(documents(page)).toHaveText(CHECKING);
  await expect(documents(page)).toHaveText([
    /Can edit\s*Open$/,
    /reading only\s*Open$/,
    /Not shared with you$/,
  ]);

  await switchUser(page, 'vera');
  await expect(documents(page)).toHaveText(CHECKING);
  await expect(documents(page)).toHaveText([
    /reading only\s*Open$/,
    /Not shared with you$/,
    /Not shared with you$/,
  ]);
});

test('the guard waits for the backend, and passes on its reason', async ({ page }) => {
  await page.goto('/documents/calendar');
  await expect(heading(page)).toHaveText('Editorial calendar');

  await page.goto('/documents/budget');
  await expect(heading(page)).toHaveText('403: not allowed');
  await expect(page.getByRole('main')).toContainText('Not shared with you');
});

test('an open document closes when its share is revoked', async ({ page }) => {
  await page.goto('/documents');
  await documents(page).first().getByRole('link', { name: 'Open' }).click();
  await button(page, 'Revoke my share').click();
  await expect(heading(page)).toHaveText('403: not allowed');
  await expect(page.getByRole('main')).toContainText('Your share was revoked');

  await page.getByRole('link', { name: 'Shared' }).click();
  await expect(documents(page)).toHaveText([
    /Your share was revoked$/,
    /Open$/,
    /Not shared with you$/,
  ]);
});
