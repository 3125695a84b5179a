import { expect } from '../../../browser';
import { launcher } from '../../../../projects/playground/e2e/playground';

export const ADMIN = 'http://localhost:4306';

export async function visit(page, query = '', settings = {}) {
  await page.addInitScript(
    (value) => (localStorage['ability-devtools.settings'] ??= JSON.stringify(value)),
    { version: 2, ...settings },
  );
  await page.goto(`${ADMIN}/?${query}`);
  await launcher(page).waitFor();
}

/** Kept with the test's results, to be looked at. */
export const shoot = (page, info) => page.screenshot({ path: info.outputPath('page.png') });

/** Whether all of an element is in the window, with nothing over it. */
export const expectReachable = (locator) =>
  expect
    .poll(() =>
      locator.evaluate((element) => {
        const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
        return [
          [left + 4, top + height / 2],
          [right - 4, top + height / 2],
          [left + width / 2, top + 4],
          [left + width / 2, bottom - 4],
        ].every(([x, y]) => element.contains(element.getRootNode().elementFromPoint(x, y)));
      }),
    )
    .toBe(true);
