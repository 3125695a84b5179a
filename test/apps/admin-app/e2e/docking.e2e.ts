import { expect, test } from '../../../browser';
import {
  button,
  details,
  launcher,
  more,
  panel,
  rows,
} from '../../../../projects/playground/e2e/playground';
import { expectReachable, shoot, visit } from './admin';

for (const layout of ['fill', 'fullscreen', 'flow']) {
  test(`the end of a ${layout} page can be scrolled clear of the panel`, async ({ page }) => {
    await visit(page, `layout=${layout}`, { open: true });
    await page.mouse.move(600, 200);
    await page.mouse.wheel(0, 5000);
    await expectReachable(button(page, 'The end'));
  });
}

for (const [dock, dir] of [
  ['bottom', 'ltr'],
  ['left', 'ltr'],
  ['right', 'rtl'],
]) {
  test(`docked ${dock}, it covers neither the ${dir} menu nor a dialog’s buttons`, async ({
    page,
  }, info) => {
    await visit(page, `dir=${dir}`, { open: true, dock });
    await expectReachable(button(page, 'Dashboard'));
    await button(page, 'Terms').click();
    await expectReachable(button(page, 'Accept'));
    await expectReachable(button(panel(page), 'Close'));
    await shoot(page, info);
  });
}

test('closing it gives the page its room back', async ({ page }) => {
  await visit(page);
  const size = () =>
    page.evaluate(() => [document.body.offsetHeight, document.documentElement.scrollHeight]);
  await launcher(page).click();
  await expect.poll(size).toEqual([340, 720]);
  await launcher(page).click();
  await expect.poll(size).toEqual([720, 720]);
});

test('the left dock grows to the right', async ({ page }) => {
  await visit(page, '', { open: true });
  await more(page, 'Dock left');
  await panel(page).getByRole('separator').press('ArrowRight');
  await expect
    .poll(() => panel(page).boundingBox())
    .toEqual({ x: 0, y: 0, width: 544, height: 720 });
  await page.mouse.move(544, 300);
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await expect.poll(() => panel(page).boundingBox()).toMatchObject({ width: 400 });
});

test('the button moves by drag, by key and from the header, and stays there', async ({ page }) => {
  await visit(page);
  const expectAt = (x, y) =>
    expect.poll(() => launcher(page).boundingBox()).toMatchObject({ x, y });
  await launcher(page).hover();
  await page.mouse.down();
  await page.mouse.move(200, 100, { steps: 5 });
  await page.mouse.up();
  await expectAt(12, 12);
  await expect(panel(page)).toHaveCount(0);
  await launcher(page).press('ArrowDown');
  await page.reload();
  await expectAt(12, 668);
  await launcher(page).click();
  await more(page, 'Move the corner button');
  await expectAt(12, 12);
});

for (const dock of ['bottom', 'right']) {
  test(`at 390 px, list and details are each usable, docked ${dock}`, async ({ page }, info) => {
    await page.setViewportSize({ width: 390, height: 740 });
    await visit(page, '', { open: true, dock });
    for (const control of await panel(page).locator('.header button, .actions button').all())
      await expectReachable(control);
    await rows(page).first().click();
    await expectReachable(rows(page).nth(2));
    await page.screenshot({ path: info.outputPath('list.png') });
    await rows(page).nth(1).click();
    await expect.poll(async () => (await details(page).boundingBox()).height).toBeGreaterThan(280);
    await expectReachable(button(details(page), 'Force allow'));
    await shoot(page, info);
    await button(details(page), 'Close the details').click();
    await expectReachable(rows(page).nth(2));
  });
}
