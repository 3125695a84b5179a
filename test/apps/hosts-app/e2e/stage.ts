import { expect, test as base } from '@playwright/test';

const GATE = `enableIfCan="use" enableIfCanOn="Thing"`;

// One page for each worker: loading all the widgets takes longer than a test does.
export const test = base.extend({
  sharedPage: [
    async ({ browser }, use) => {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
      await page.goto('http://localhost:4305');
      await use(page);
    },
    { scope: 'worker' },
  ],
  page: async ({ sharedPage: page }, use) => {
    await page.evaluate(() => window.restart());
    await use(page);
    expect([...(await takeErrors(page)), ...(await page.pageErrors())]).toEqual([]);
  },
});

export async function show(page, template, isAllowed = false, value = null) {
  await page.mouse.move(0, 0);
  await page.evaluate(
    (args) => window.stage.show(...args),
    [template.replaceAll('GATE', GATE).replace('FIX', ''), isAllowed, value],
  );
}

export const takeErrors = (page) =>
  page.evaluate(() => window.errors.splice(0).map(({ code, message }) => ({ code, message })));
export const uses = (page) => page.evaluate(() => window.stage.uses);

/** Each gesture has to fail while denied, and to work once allowed. */
export async function attempt(page, template, gestures, value = null) {
  for (const [index, gesture] of gestures.entries()) {
    for (const isAllowed of [false, true]) {
      await show(page, template, isAllowed, value);
      await gesture(page);
      const label = `gesture ${index + 1}, ${isAllowed ? 'allowed' : 'denied'}: ${template}`;
      if (isAllowed) {
        await expect.poll(() => uses(page), { message: label, timeout: 2000 }).toBeGreaterThan(0);
      } else {
        await page.evaluate(() => new Promise(requestAnimationFrame));
        expect(await uses(page), label).toBe(0);
      }
    }
  }
}
