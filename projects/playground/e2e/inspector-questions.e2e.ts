// What people open the inspector for, on a page of 200 things. Each takes at most two clicks.
import { expect, test } from '../../../test/browser';
import {
  button,
  details,
  expectAccessible,
  inspect,
  launcher,
  panel,
  rows,
  showTab,
} from './playground';

const SCREENS = [
  { width: 1366, height: 768 },
  { width: 390, height: 800 },
];

for (const viewport of SCREENS) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`at ${viewport.width} px, ${colorScheme}`, () => {
      test.use({ viewport, colorScheme });

      async function look(page, name) {
        await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
        await expectAccessible(page, name);
      }

      test('why was I redirected?', async ({ page }) => {
        await page.goto('/archive');
        await page.getByRole('link', { name: 'Article 2', exact: true }).click();
        await expect(page).toHaveURL(/403/);
        await launcher(page).click();
        await expect(panel(page).getByRole('region', { name: 'Last refusal' })).toHaveText(
          /refused \/articles\/2\/edit\s+from \/archive\s+and ended at \/403.*Denied by ArticleAbility: Only the author/,
        );
        await expect(rows(page).first()).toContainText('canActivate');
        await expect(rows(page).first()).toBeInViewport({ ratio: 1 });
        await expect(button(panel(page), 'Gone (400)')).toBeVisible();
        await look(page, 'redirected');

        await button(panel(page), 'Path').click();
        await expect(details(page).getByRole('list', { name: 'Matchers tried' })).toBeInViewport({
          ratio: 1,
        });
        await look(page, 'path');
      });

      test('why is this missing or disabled?', async ({ page }) => {
        await inspect(page, '/archive');
        await expect(
          rows(page).filter({ hasText: /edit Article\s*100 allowed\s*100 denied/ }),
        ).toBeVisible();
        const second = page.getByRole('main').getByRole('listitem').nth(1);
        await second.scrollIntoViewIfNeeded();
        await button(panel(page), 'Pick on the page').click();
        await expect(button(page, 'Locked: delete Article #2')).toBeVisible();
        await look(page, 'picking');

        const { x, y, height } = await button(second, 'Delete').boundingBox();
        await page.mouse.click(x + 20, y + height / 2);
        await expect(details(page)).toContainText(/delete Article #2.*Denied by ArticleAbility/);
        await look(page, 'picked');

        await button(details(page), 'Close the details').click();
        await button(panel(page), 'Pick on the page').click();
        await button(page, 'Hidden: edit Article #2').click();
        await expect(details(page)).toContainText(/edit Article #2.*Only the author may edit/);
      });

      test('who can open what?', async ({ page }) => {
        await inspect(page, '/archive');
        await showTab(page, 'Routes');
        await panel(page)
          .getByRole('button', { name: /^Load lazy routes/ })
          .click();
        const row = (path) => panel(page).getByRole('row', { name: new RegExp(`^${path} `) });
        await expect(row('/documents/:id')).toContainText('depends');
        await expect(row('/archive')).toContainText('unguarded');
        await expect(row('/admin')).toHaveText(/denied.*open/);
        await button(panel(page), 'Inspector menu').click();
        await look(page, 'routes');
      });
    });
  }
}

test('the menu works by keyboard', async ({ page }) => {
  await inspect(page);
  await button(panel(page), 'Inspector menu').press('Enter');
  await expect(panel(page).getByRole('menuitem', { name: 'Pause' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(panel(page).getByRole('menuitem', { name: 'Clear' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(panel(page), 'Inspector menu')).toBeFocused();
  await expect(panel(page).getByRole('menu')).toHaveCount(0);
});

for (const url of ['/articles', '/archive']) {
  test(`no mark covers a text of ${url}`, async ({ page }) => {
    await inspect(page, url);
    await panel(page).getByRole('switch').click();
    await page.locator('.mark').first().waitFor();
    const covered = await page.locator('.mark').evaluateAll((marks) => {
      const walker = document.createTreeWalker(
        document.querySelector('app-root'),
        NodeFilter.SHOW_TEXT,
      );
      const [range, texts] = [new Range(), []];
      while (walker.nextNode()) {
        range.selectNode(walker.currentNode);
        const text = range.getBoundingClientRect();
        const covers = (mark) => {
          const { left, right, top, bottom } = mark.getBoundingClientRect();
          return (
            Math.min(right - text.left, text.right - left, bottom - text.top, text.bottom - top) > 2
          );
        };
        if (range.toString().trim() && marks.some(covers)) texts.push(range.toString());
      }
      return texts;
    });
    expect(covered).toEqual([]);
  });
}

test('a flag is not clipped while the details are open', async ({ page }) => {
  await inspect(page, '/articles/2/edit');
  await rows(page).first().click();
  await button(details(page), 'Force deny').click();
  await page.setViewportSize({ width: 800, height: 720 });
  await page.goto('/articles/2/edit');
  await rows(page).filter({ hasText: 'forced' }).first().click();
  await expect(rows(page).locator('.check .badge').first()).toBeInViewport({ ratio: 1 });
});
