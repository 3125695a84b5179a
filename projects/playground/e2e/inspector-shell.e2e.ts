import { expect, test, ZONE } from '../../../test/browser';
import {
  article,
  button,
  details,
  expectAccessible,
  find,
  heading,
  inspect,
  launcher,
  more,
  panel,
  rows,
  showTab,
  switchUser,
} from './playground';

test('it works by keyboard alone', async ({ page }) => {
  await page.goto('/');
  await launcher(page).waitFor();
  await page.getByRole('link', { name: 'Write' }).focus();
  await page.keyboard.press('Alt+Shift+A');
  await expect(panel(page).getByRole('tab', { name: 'Checks' })).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(panel(page).getByRole('tabpanel', { name: 'Matrix' })).toBeVisible();
  await page.keyboard.press('Home');
  await rows(page).first().waitFor();

  const list = panel(page).getByRole('listbox', { name: 'Checks' });
  for (let stops = 0; stops < 6; stops++) await page.keyboard.press('Tab');
  await expect(list).toBeFocused();
  await page.keyboard.press('End');
  await expect(list.getByRole('option', { selected: true })).toBeInViewport();
  await expect(details(page)).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('link', { name: 'Write' })).toBeFocused();
  await expect(panel(page)).toHaveCount(0);
});

test('it docks, resizes and remembers', async ({ page }) => {
  await inspect(page);
  await page.mouse.move(600, 340);
  await page.mouse.down();
  await page.mouse.move(600, 420);
  await page.mouse.up();
  await expect
    .poll(() => panel(page).boundingBox())
    .toEqual({ x: 0, y: 420, width: 1280, height: 300 });

  await more(page, 'Dock right');
  await panel(page).getByRole('separator').press('ArrowLeft');
  await more(page, 'Switch theme');
  await showTab(page, 'Abilities');
  await page.reload();
  await expect(panel(page).getByRole('tabpanel', { name: 'Abilities' })).toBeVisible();
  expect(await panel(page).boundingBox()).toEqual({ x: 736, y: 0, width: 544, height: 720 });
  await expect(panel(page)).toHaveCSS('color-scheme', 'dark');
});

for (const [name, spoil] of Object.entries({
  corrupt: () =>
    (localStorage['ability-devtools.settings'] = '{"version":1,"dock":7,"height":"tall"'),
  blocked: () => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('!') }),
})) {
  test(`${name} storage falls back to the defaults`, async ({ page }) => {
    await page.addInitScript(spoil);
    await inspect(page);
    expect(await panel(page).boundingBox()).toEqual({ x: 0, y: 340, width: 1280, height: 380 });
  });
}

test('it embeds in a page, and toggles from code', async ({ page }) => {
  await page.goto('/pitfalls');
  const embedded = page.getByRole('region', { name: 'Embedded ability inspector' });
  await expect(embedded.getByRole('option', { name: /'Beta'/ })).toHaveCount(2);
  await button(page, 'Toggle the docked panel').click();
  await expect(panel(page)).toBeVisible();
  await page.getByRole('link', { name: 'Inkwell' }).click();
  await expect(page.locator('ability-devtools-shell')).toHaveCount(1);
});

test('it stays usable over a CDK dialog', async ({ page }) => {
  await inspect(page);
  await button(article(page, 'spring issue'), 'Delete').click();
  await (await find(page, 'DeleteDialog')).click();
  await button(details(page), 'Force deny').click();
  await expect(button(page, 'Delete it')).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(panel(page)).toHaveCount(0);
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('styles leak neither out nor in', async ({ page }) => {
  await inspect(page);
  await expect(heading(page)).toHaveCSS('font-size', '28px');
  await expect(page.getByRole('heading', { level: 2 }).first()).toHaveCSS('font-size', '19px');
  await page.addStyleTag({
    content: 'button, div { font-size: 40px !important; text-transform: uppercase !important }',
  });
  await expect(button(panel(page), 'Pick on the page')).toHaveCSS('font-size', '13px');
  await expect(button(panel(page), 'Pick on the page')).toHaveCSS('text-transform', 'none');
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await inspect(page);
    await switchUser(page, 'rory');
    await rows(page).first().click();
    await button(details(page), 'Force allow').click();
    await panel(page).getByRole('switch').click();
    for (const tab of ['Checks', 'Routes', 'Abilities', 'What if', 'Ask', 'Matrix']) {
      await showTab(page, tab);
      if (tab === 'Matrix') await button(panel(page), 'denied').first().click();
      await expectAccessible(page, tab);
    }
  });
}

for (const [name, origin] of Object.entries({ zoneless: '', 'zone.js': ZONE })) {
  test(`an idle ${name} app stays idle with the panel open`, async ({ page }) => {
    await inspect(page, `${origin}/`);
    expect(await page.evaluate(() => 'Zone' in window)).toBe(!!origin);
    // Angular's profiler hears of all change detection, the app's and the panel's.
    await page.evaluate(() => window.ng.ɵsetProfiler(() => (window.work = (window.work ?? 0) + 1)));
    const work = () => page.evaluate(() => window.work);

    for (const [tab, user] of [
      ['Checks', 'ada'],
      ['Routes', 'vera'],
      ['Abilities', 'eli'],
      ['What if', 'vera'],
      ['Ask', 'rory'],
      ['Matrix', 'gus'],
    ]) {
      await showTab(page, tab);
      await switchUser(page, user);
      await expect(async () => {
        const before = await work();
        await page.waitForTimeout(700);
        expect(before).toBeGreaterThan(0);
        expect(await work()).toBe(before);
      }).toPass({ timeout: 6000 });
    }
  });
}

test('rows keep neither things nor DOM nodes alive', async ({ page }) => {
  await inspect(page, '/stress');
  await (await find(page, 'Article #6000')).click();
  await page.evaluate(() => {
    const host = document.querySelector('app-stress-page');
    window.refs = [host, window.ng.getComponent(host).articles[4999]].map((it) => new WeakRef(it));
  });
  await page.getByRole('link', { name: 'Inkwell' }).click();
  await expect(heading(page)).toHaveText('Articles');
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate(() => window.refs.map((ref) => !!ref.deref()));
    })
    .toEqual([false, false]);
  await button(panel(page), 'Gone (1)').click();
  await expect(rows(page)).toHaveCount(1);
});
