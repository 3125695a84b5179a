import { expect, SSR, test } from '../../browser';

const signIn = (context, role) => context.addCookies([{ name: 'role', value: role, url: SSR }]);
const hydrated = (page) =>
  page.waitForEvent('console', (message) => message.text().includes('Angular hydrated'));

test('interleaved renders for an admin and a guest share nothing', async ({ request }) => {
  const render = async (path, cookie) =>
    (await request.get(SSR + path, { headers: { cookie } })).text();
  for (const path of ['/', '/report']) {
    for (const [adminDelay, guestDelay] of [
      [300, 100],
      [100, 300],
    ]) {
      const [admin, guest] = await Promise.all([
        render(path, `role=admin; delay=${adminDelay}`),
        render(path, `delay=${guestDelay}`),
      ]);
      expect(admin).toMatch(/Payroll link.*Payroll total.*Payroll settings/s);
      expect(admin.includes('Payroll report for admin')).toBe(path === '/report');
      expect(guest).toContain('Staff only');
      expect(guest).not.toMatch(/Payroll (link|total|report|settings)|admin/);
      expect(admin + guest).not.toContain('ability-devtools');
    }
  }
});

for (const [role, path, text] of [
  ['admin', '/report', 'Payroll report for admin'],
  ['guest', '/', 'Staff only'],
]) {
  test(`the ${role}’s page hydrates without a mismatch or a flicker`, async ({ page, context }) => {
    await signIn(context, role);
    await page.addInitScript(() => {
      window.changes = [];
      // Scripts run once the document is interactive, so this sees all that Angular does to it.
      document.addEventListener(
        'readystatechange',
        () => {
          new MutationObserver((records) => {
            const nodes = records.flatMap((record) => [
              ...record.addedNodes,
              ...record.removedNodes,
            ]);
            window.changes.push(
              ...nodes.filter((node) => node instanceof Element).map((node) => node.outerHTML),
            );
          }).observe(document.querySelector('app-root'), { childList: true, subtree: true });
        },
        { once: true },
      );
    });
    await Promise.all([hydrated(page), page.goto(SSR + path)]);
    await expect(page.getByText(text)).toBeVisible();
    expect(await page.evaluate(() => window.changes)).toEqual([]);
  });
}

test('a control that the server disabled opens up later, unless the app disabled it too', async ({
  page,
}) => {
  await Promise.all([hydrated(page), page.goto(SSR)]);
  await expect(page.getByRole('button', { name: 'Export' })).toBeDisabled();
  await page.getByRole('button', { name: 'Promote' }).click();
  await expect(page.getByRole('button', { name: 'Export' })).toBeEnabled();
  await expect(page.getByRole('button', { name: 'Never' })).toBeDisabled();
  await expect(page.getByLabel('Bonus')).toBeEditable();
  await expect(page.getByLabel('Salary')).toBeDisabled();
  await page.getByRole('link', { name: 'Pay' }).click();
  await expect(page.getByRole('status')).toHaveText('pay');
});

// With `browser`, the link is locked when it is clicked, and open by the time of the replay.
for (const [role, replayed] of [
  ['admin', 'pay,pay,cancel,help'],
  ['guest', 'cancel,help'],
  ['browser', 'cancel,help'],
]) {
  test(`early clicks are replayed only where no lock was on, for ${role}`, async ({
    page,
    context,
  }) => {
    await signIn(context, role);
    let loadScripts;
    const held = new Promise((resolve) => (loadScripts = resolve));
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.goto(SSR, { waitUntil: 'commit' });
    await page.locator('output').waitFor({ state: 'attached' });

    const link = page.locator('a[href="#pay"]');
    const { x, y } = await link.boundingBox();
    await page.mouse.click(x + 5, y + 5);
    expect(await page.evaluate(() => location.hash)).toBe(role === 'admin' ? '#pay' : '');
    // A click that no pointer made gets past `inert`.
    await link.evaluate((it) => it.dispatchEvent(new Event('click', { bubbles: true })));
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('button', { name: 'Help' }).click();

    loadScripts();
    await expect(page.getByRole('status')).toHaveText(replayed);
    await expect(page.locator('[inert]')).toHaveCount(0);
  });
}

test('when only the browser knows the user, the server renders the pending state', async ({
  page,
  context,
}) => {
  await signIn(context, 'browser');
  const html = await (await page.goto(SSR)).text();
  expect(html).toContain('Checking');
  expect(html).not.toMatch(/Payroll link|Staff only/);
  await expect(page.locator('app-root p')).toHaveText([
    'Payroll link',
    'Payroll total',
    'Payroll settings',
  ]);
});
