import { expect, test } from '@playwright/test';

test('filterMenu() drives a PrimeNG panel menu', async ({ page }) => {
  await page.goto('http://localhost:4305');
  const account = await page.evaluateHandle(() => window.startSideMenu());
  const set = (...args) => account.evaluate((it, args) => it.set(...args), args);
  const shown = page
    .locator('.p-panelmenu-header-label, .p-panelmenu-item-label')
    .filter({ visible: true });
  await expect(shown).toHaveText(['Help']);

  await set(['orders', 'users']);
  await expect(shown).toHaveText(['Sales', 'Settings', 'Help']);
  await page.getByText('Sales').click();
  await expect(shown).toHaveText(['Sales', 'Orders', 'Settings', 'Help']);
  const orders = await page.getByText('Orders').elementHandle();

  // A token refresh.
  await set(['orders', 'users'], true);
  await set(['orders', 'users']);
  await expect(shown).toHaveText(['Sales', 'Orders', 'Settings', 'Help']);
  expect(await orders.evaluate((it) => it.isConnected)).toBe(true);

  await set(['orders']);
  await expect(shown).toHaveText(['Sales', 'Orders', 'Help']);

  await set(['orders', 'refunds']);
  await expect(shown).toHaveText(['Sales', 'Orders', 'Refunds', 'Help']);
  await set(['refunds']);
  await expect(shown).toHaveText(['Sales', 'Refunds', 'Help']);
  await page.getByText('Refunds').click();
  await expect(page).toHaveURL(/sales\/refunds$/);
  expect(await page.pageErrors()).toEqual([]);
});
