import { readFile } from 'node:fs/promises';
import { expect, test } from '../../../test/browser';
import {
  article,
  button,
  details,
  find,
  heading,
  inspect,
  launcher,
  menu,
  more,
  panel,
  rows,
  showTab,
  switchUser,
} from './playground';

test('rows name their source, merge repeats and show a changed answer', async ({ page }) => {
  await inspect(page);
  const row = await find(page, 'edit Article #2');
  await expect(row).toHaveText(
    /denied.*ArticleAbility · class Article — Only the author may edit.*\*canAct in ArticleList\s*1×/,
  );
  await switchUser(page, 'ada');
  await expect(row).toHaveText(/allowed.*was denied.*2×/);
});

test('filters, pause and clear', async ({ page }) => {
  await inspect(page);
  await panel(page).getByLabel('Outcome').selectOption('blocked');
  await expect(rows(page)).toHaveText([/TenantGate/, /TenantGate/, /TenantGate/]);
  await find(page, 'code');
  await expect(rows(page)).toHaveText([/view Article #6/]);
  await panel(page).getByLabel('Outcome').selectOption('');
  await page.getByRole('link', { name: 'Pitfalls' }).click();
  await find(page, 'pipe');
  await expect(rows(page)).toHaveText([/view 'Beta'.*\| can in PitfallsPage/]);

  await more(page, 'Pause');
  await more(page, 'Clear');
  await switchUser(page, 'ada');
  await expect(menu(page)).toHaveCount(3);
  await expect(panel(page)).toContainText('No checks yet');
  await button(panel(page), 'Resume').click();
  await expect(panel(page)).not.toContainText('No checks yet');
  await switchUser(page, 'vera');
  await expect(rows(page)).toHaveText([/view 'Beta'/]);
});

test('a row opens the path of its decision, with secrets masked', async ({ page }) => {
  await inspect(page);
  await (await find(page, 'edit Article #5')).click();
  await expect(
    details(page).getByRole('list', { name: 'Gatekeepers' }).getByRole('listitem'),
  ).toHaveText([
    /passed\s*MaintenanceGate$/,
    /blocked\s*TenantGate$/,
    /not reached\s*ReadOnlyGate$/,
  ]);
  await expect(details(page)).toContainText('It belongs to another tenant');
  await expect(details(page)).toContainText('"accessToken": "[masked]"');
  await expect(details(page)).toContainText('"tenant": "Globex"');

  await switchUser(page, 'gus');
  await expect(details(page).getByRole('list', { name: 'Gatekeepers' })).toHaveText(
    /passed\s*ReadOnlyGate\s*$/,
  );
  await expect(details(page).getByRole('list', { name: 'Matchers tried' })).toContainText(
    'matched',
  );
  await switchUser(page, 'eli');

  await page.getByRole('link', { name: 'A field guide' }).click();
  await (await find(page, 'delete Comment #1')).click();
  await expect(details(page).getByRole('list', { name: 'Matchers tried' })).toHaveText(
    /matched.*thing\.__typename === .Comment.\s*Root/,
  );
});

test('an unmatched check suggests a key, or names the scope that has the ability', async ({
  page,
}) => {
  await page.goto('/admin');
  await switchUser(page, 'ada');
  await expect(heading(page)).toHaveText('Members');
  await page.getByRole('link', { name: 'Pitfalls' }).click();
  await button(page, "Check 'Artcle'").click();
  await button(page, "Check 'Member'").click();
  await launcher(page).click();
  await (await find(page, 'Artcle')).click();
  await expect(details(page)).toContainText("Did you mean 'Article'?");
  await (await find(page, 'unmatched')).filter({ hasText: 'Member' }).click();
  await expect(details(page)).toContainText(
    'MemberAbility would match, but it is registered in another scope, Route /admin',
  );
});

test('a directive that went stale is flagged, until it is right again', async ({ page }) => {
  await inspect(page, '/pitfalls');
  const row = (await find(page, 'Beta')).filter({ hasText: '*canAct' });
  await expect(row).not.toContainText('stale');
  await button(page, 'Flip the field').click();
  await expect(row).toContainText('stale');
  await row.click();
  await expect(details(page)).toContainText('not a signal');
  await button(page, 'Flip the field').click();
  await expect(row).not.toContainText('stale');
});

test('the abilities tab counts hits, and flags what is shadowed or never asked', async ({
  page,
}) => {
  await inspect(page, '/pitfalls');
  await showTab(page, 'Abilities');
  const row = (name) => panel(page).getByRole('row', { name: new RegExp(`^${name} `) });
  await expect(panel(page).getByRole('table')).toHaveText([
    /^\s*Root/,
    /^\s*Route \/pitfalls\s*inherits from Root/,
  ]);
  await expect(row('TenantGate')).toHaveText(/gatekeeper\s*\d+×/);
  // The link asks again once the page's lazy route has loaded.
  await expect(row('AdminAreaAbility')).toHaveText(/key 'AdminArea'\s*2×/);
  await expect(row('OldBetaAbility')).toHaveText(/shadowed by BetaAbility.*never asked/);
  await expect(row('BetaAbility')).not.toHaveText(/shadowed|never asked/);
});

test('hovering a row outlines its element', async ({ page }) => {
  await inspect(page);
  await (await find(page, 'edit Article #1')).hover();
  const link = await article(page, 'field guide').getByRole('link', { name: 'Edit' }).boundingBox();
  const outline = await page.locator('.outline').boundingBox();
  for (const side of ['x', 'y', 'width', 'height'])
    expect(outline[side]).toBeCloseTo(link[side], 0);
  await heading(page).hover();
  await expect(page.locator('.outline')).toHaveCount(0);
});

test('marks show hidden content without moving the page, and open their row', async ({ page }) => {
  await inspect(page);
  const layout = () =>
    page
      .locator('app-root *')
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().toJSON()));
  const before = await layout();
  await panel(page).getByRole('switch', { name: 'Mark hidden content' }).click();
  const mark = button(page, "Hidden: view 'AdminArea'");
  await expect(mark).toBeVisible();
  expect(await layout()).toEqual(before);

  await more(page, 'Clear');
  await button(panel(page), 'Close').click();
  await mark.click();
  await expect(details(page)).toContainText('Denied by AdminAreaAbility: For admins only');
  await expect(details(page)).toContainText('*canOpen in App: /admin, route /admin');
  await switchUser(page, 'ada');
  await expect(mark).toHaveCount(0);
});

test('the log exports as versioned JSON without secrets', async ({ page }) => {
  await inspect(page, '/articles/5/edit?access_token=demo-token-url');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    more(page, 'Export the log'),
  ]);
  const text = await readFile(await download.path(), 'utf8');
  expect(text).not.toContain('demo-token');
  expect(JSON.parse(text)).toMatchObject({
    format: 'ability-devtools/log',
    version: 3,
    checks: expect.arrayContaining([
      expect.objectContaining({
        subject: "'Article' · Article #5",
        outcome: 'blocked',
        ability: 'TenantGate',
      }),
    ]),
  });
});

test('5,000 rows scroll virtually, and keep their counts across a switch', async ({ page }) => {
  await inspect(page, '/stress');
  await rows(page).filter({ hasText: '2500 denied' }).click();
  await expect(rows(page).first()).toHaveAttribute('aria-setsize', '5001');
  expect(await rows(page).count()).toBeLessThan(40);
  await switchUser(page, 'ada');
  await expect(await find(page, 'Article #3000')).toHaveText(/was denied.*2×/);
});

test('the picker says when something else disables an allowed control', async ({ page }) => {
  await inspect(page);
  await switchUser(page, 'ada');
  const publish = button(article(page, 'spring issue'), 'Publish');
  await publish.evaluate((it: HTMLButtonElement) => {
    it.disabled = true;
    it.scrollIntoView();
  });
  await button(panel(page), 'Pick on the page').click();
  await expect(button(panel(page), 'Pick on the page')).toHaveAttribute('aria-pressed', 'true');
  const { x, y } = await publish.boundingBox();
  await page.mouse.click(x + 10, y + 10);

  await expect(details(page)).toContainText('something else disables the control');
  await button(details(page), 'Show this component’s denials').click();
  await expect(panel(page).getByRole('searchbox')).toHaveValue('ArticleList');
  await expect(panel(page).getByRole('combobox', { name: 'Outcome' })).toHaveValue('denied');
});
