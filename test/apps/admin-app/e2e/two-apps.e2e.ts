import { expect, test } from '../../../browser';
import {
  button,
  launcher,
  panel,
  rows,
  showTab,
} from '../../../../projects/playground/e2e/playground';
import { expectReachable, shoot, visit } from './admin';

const second = (page) => page.getByRole('button', { name: /^Ability inspector \(/ });

test('two inspectors rise over a dialog once, and then rest', async ({ page }) => {
  await visit(page, 'second=widget');
  await second(page).waitFor();
  await page.evaluate(() => {
    window.toggles = 0;
    document.addEventListener('toggle', () => window.toggles++, true);
  });
  await button(page, 'Terms').click();
  await expectReachable(launcher(page));
  await expectReachable(second(page));
  await page.waitForTimeout(300);
  expect(await page.evaluate(() => window.toggles)).toBe(3);
});

for (const id of ['widget', 'ng']) {
  test(`a second app with the id ${id} has its own button and storage`, async ({ page }, info) => {
    await visit(page, `second=${id}`);
    await second(page).click();
    await showTab(page, 'What if');
    await panel(page)
      .getByRole('button', { name: /^Owner/ })
      .click();
    await page.reload();
    await expect(page.locator('app-widget')).toContainText('Takings');
    await expect(button(page, 'Payroll')).toHaveCount(0);
    await expectReachable(launcher(page));
    await shoot(page, info);

    await launcher(page).click();
    await expect(second(page)).toHaveAttribute('aria-expanded', 'false');
    await expect(panel(page).getByRole('tab', { selected: true })).toHaveText('Checks');
    await expect(panel(page).getByRole('tab', { selected: true })).toBeFocused();
  });
}

test('the shortcut goes to the app that has the focus, else to the open panel', async ({
  page,
}) => {
  await visit(page, 'second=widget');
  await second(page).waitFor();
  await button(page, 'Widget').press('Alt+Shift+A');
  await expect(rows(page)).toHaveCount(1);
  await panel(page).locator(':focus').blur();
  await page.keyboard.press('Alt+Shift+A');
  await expect(panel(page)).toHaveCount(0);
  await button(page, 'Terms').press('Alt+Shift+A');
  await expect(launcher(page)).toHaveAttribute('aria-expanded', 'true');
  await expect(second(page)).toHaveAttribute('aria-expanded', 'false');
});
