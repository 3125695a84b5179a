import { expect, SSR, test } from '../../browser';

const ROWS = { admin: ['Open budget', 'Locked rota'], clerk: ['Locked budget', 'Open rota'] };
const rowsOf = (html) => [...html.matchAll(/<li\b[^>]*>([^<]*)/g)].map((match) => match[1].trim());

test('interleaved renders each have their own user’s remote answers', async ({ request }) => {
  const roles = ['admin', 'clerk', 'nobody', 'clerk', 'admin'];
  const pages = await Promise.all(
    roles.map(async (role, at) => {
      const headers = { cookie: `role=${role}; delay=${at * 30}` };
      return (await request.get(`${SSR}/documents`, { headers })).text();
    }),
  );
  expect(pages.map(rowsOf)).toEqual(roles.map((role) => ROWS[role] ?? []));
});

for (const [role, rows] of Object.entries(ROWS)) {
  test(`the ${role}’s remote answers hydrate without a request or a flicker`, async ({
    page,
    context,
  }) => {
    await context.addCookies([{ name: 'role', value: role, url: SSR }]);
    const asked = [];
    page.on('request', (request) => request.url().endsWith('/api/can') && asked.push(request));
    let loadScripts;
    const held = new Promise((resolve) => (loadScripts = resolve));
    await page.route('**/*.js', (route) => held.then(() => route.continue()));
    await page.goto(`${SSR}/documents`, { waitUntil: 'commit' });
    await expect(page.getByRole('listitem')).toHaveText(rows);
    await page.evaluate(() => {
      window.changes = [];
      new MutationObserver((records) => {
        const nodes = records.flatMap((it) => [...it.addedNodes, ...it.removedNodes]);
        window.changes.push(...nodes.flatMap((node) => node.outerHTML ?? []));
      }).observe(document.querySelector('app-root'), { childList: true, subtree: true });
    });

    const hydrated = page.waitForEvent('console', (it) => it.text().includes('Angular hydrated'));
    loadScripts();
    await hydrated;
    await expect(page.getByRole('listitem')).toHaveText(rows);
    expect(await page.evaluate(() => window.changes)).toEqual([]);
    expect(asked).toEqual([]);

    await page.getByRole('button', { name: 'Promote' }).click();
    await expect(page.getByRole('listitem')).toHaveText(ROWS.admin);
    expect(asked.length > 0).toBe(role !== 'admin');
  });
}
