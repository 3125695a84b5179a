import { expect, test } from '../../../browser';
import { button, details, panel, rows } from '../../../../projects/playground/e2e/playground';
import { expectReachable, shoot, visit } from './admin';

const marks = (page) => page.locator('.mark');
const markIn = async (page, locator) => {
  const area = await locator.boundingBox();
  return marks(page).evaluateAll(
    (all, { x, y, width, height }) =>
      all
        .filter((mark) => {
          const { left, right, top, bottom } = mark.getBoundingClientRect();
          return left >= x - 1 && right <= x + width + 1 && bottom > y && top < y + height;
        })
        .map((mark) => mark.textContent.trim()),
    area,
  );
};
const expectMarks = (page, locator, counts) =>
  expect.poll(() => markIn(page, locator)).toEqual(counts);

for (const dir of ['ltr', 'rtl']) {
  test(`each place that can be seen has one counted mark, ${dir}`, async ({ page }, info) => {
    await visit(page, `dir=${dir}`, { marks: true });
    await expect(marks(page)).toHaveText(['?', '?', '1000']);
    await expectMarks(page, button(page, 'Dashboard'), ['?']);
    await expectMarks(page, page.getByRole('heading', { level: 1 }), ['?']);

    await button(page, 'Sales').click();
    await expectMarks(page, button(page, 'Orders'), ['3']);
    for (const mark of await marks(page).all()) await expectReachable(mark);
    await shoot(page, info);
  });

  test(`marks go with what is scrolled out or shut, ${dir}`, async ({ page }) => {
    await visit(page, `dir=${dir}&second=widget`, { marks: true });
    await button(page, 'Help').scrollIntoViewIfNeeded();
    await expectMarks(page, button(page, 'Report 40'), ['?']);
    await expect(marks(page)).toHaveCount(3);
    await button(page, 'Toggle the menu').click();
    await expect(marks(page)).toHaveText(['?', '1000']);

    // Out of its scroller, but still inside the window, where the other app is.
    await page.evaluate(() => {
      document.querySelector('app-widget').style.cssText = 'display: block; height: 200px';
      document.querySelector('mat-sidenav-content').scrollTop = 100;
    });
    await expect(marks(page)).toHaveText(['1000']);
  });
}

test('the picker scrolls what is under it, and Escape ends it from anywhere in the tab', async ({
  page,
}) => {
  await visit(page, 'second=widget', { open: true });
  await page.evaluate(
    () => (document.querySelector('mat-sidenav-container').style.height = '300px'),
  );
  const pick = button(panel(page), 'Pick on the page');
  await pick.click();
  await page.mouse.move(700, 200);
  await page.mouse.wheel(0, 100);
  await expect(page.locator('mat-sidenav-content')).toHaveJSProperty('scrollTop', 100);

  await panel(page).getByRole('searchbox').press('Escape');
  await expect(pick).toHaveAttribute('aria-pressed', 'false');
});

test('the picker does not reach through a dialog', async ({ page }) => {
  await visit(page, '', { open: true });
  const { x, y } = await button(page, 'Dashboard').boundingBox();
  const pick = async () => {
    await button(panel(page), 'Pick on the page').click();
    await expect(button(panel(page), 'Pick on the page')).toHaveAttribute('aria-pressed', 'true');
    await page.mouse.click(x + 60, y + 20);
  };
  await button(page, 'Terms').click();
  await pick();
  await expect(details(page)).toHaveCount(0);
  await button(page, 'Accept').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await pick();
  await expect(details(page)).toContainText('Dashboard');
});

test('marks do not show through a dialog', async ({ page }) => {
  await visit(page, '', { marks: true });
  await expect(marks(page)).toHaveCount(3);
  await button(page, 'Terms').click();
  await expect(marks(page)).toHaveCount(0);
  await button(page, 'Accept').click();
  await expect(marks(page)).toHaveCount(3);
});

test('a counted mark opens its rows in turn', async ({ page }) => {
  await visit(page, '', { marks: true });
  await button(page, 'Sales').click();
  for (const name of ['Refunds', 'Discounts', 'Margins', 'Refunds']) {
    await page.getByRole('button', { name: /^3 hidden/ }).click();
    await expect(details(page)).toContainText(name);
  }
});

test('a search for the name of a hidden item finds its row', async ({ page }, info) => {
  await visit(page, '', { open: true });
  await panel(page).getByRole('searchbox').fill('Payroll');
  await expect(rows(page)).toHaveText([/denied.*Payroll/s]);
  await shoot(page, info);
});
