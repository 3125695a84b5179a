import { expect, PRODUCTION, test } from '../../../test/browser';
import {
  article,
  button,
  details,
  find,
  heading,
  inspect,
  launcher,
  menu,
  panel,
  showTab,
} from './playground';

test('a persona steers directives, pipes, guards and computeds, and survives a reload', async ({
  page,
}) => {
  await inspect(page);
  await showTab(page, 'What if');
  await panel(page)
    .getByRole('button', { name: /^Guest / })
    .click();
  await expect(menu(page)).toHaveText(['Articles']);
  await expect(article(page, 'spring issue')).toHaveCount(0);

  await panel(page)
    .getByRole('button', { name: /^Admin / })
    .click();
  await page.goto('/admin');
  await expect(heading(page)).toHaveText('Members');
  await expect(page.getByRole('combobox', { name: 'User' })).toHaveValue('eli');
  await expect(launcher(page)).toHaveText('Viewing as Admin');
  await showTab(page, 'Checks');
  await expect(await find(page, 'canMatch /admin')).toContainText('simulated');

  await button(panel(page), 'End simulation').click();
  await expect(heading(page)).toHaveText('For admins only');
  await expect(launcher(page)).toHaveText('');
});

test('an edited copy of the user applies, and keeps secrets out of storage', async ({ page }) => {
  await inspect(page);
  await showTab(page, 'What if');
  const editor = panel(page).getByLabel('User as JSON');
  const json = await editor.inputValue();
  await editor.fill('{ oops');
  await button(panel(page), 'View as this user').click();
  await expect(panel(page).getByRole('alert')).toContainText('not valid JSON');

  await editor.fill(json.replace('"editor"', '"admin"'));
  await button(panel(page), 'View as this user').click();
  await page.reload();
  await expect(menu(page)).toHaveText(['Articles', 'Write', 'Admin']);
  expect(
    JSON.parse(await page.evaluate(() => sessionStorage['ability-devtools.simulation'])).edits,
  ).toEqual([{ path: ['role'], value: 'admin' }]);
});

test('forcing changes one check and no other', async ({ page }) => {
  await inspect(page);
  await (await find(page, 'edit Article #2')).click();
  await button(details(page), 'Force allow').click();
  await (await find(page, 'edit Article #1')).click();
  await button(details(page), 'Force deny').click();
  await page.reload();
  const edit = (title) => article(page, title).getByRole('link', { name: 'Edit' });
  await expect(edit('our readers')).toHaveCount(1);
  await expect(edit('field guide')).toHaveCount(0);
  await expect(edit('footnote')).toHaveCount(0);
  await expect(await find(page, 'edit Article #2')).toContainText('forced');

  // The guard asks about the same article by its key, and the link must not lead to a refusal.
  await edit('our readers').click();
  await expect(heading(page)).toHaveText('Edit article');
  await showTab(page, 'What if');
  await panel(page).getByRole('button', { name: 'Stop forcing edit Article #2' }).click();
  await expect(page).toHaveURL('/403');
});

test('the matrix explains each cell, copies as Markdown and leaves the app alone', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await inspect(page);
  await showTab(page, 'Matrix');
  const cells = panel(page)
    .getByRole('row', { name: /^Article #3 edit/ })
    .getByRole('button');
  await expect(cells).toHaveText([
    'allowed',
    'blocked',
    'denied',
    'allowed',
    'allowed',
    'blocked',
    'blocked',
  ]);
  await cells.nth(5).click();
  await expect(details(page)).toContainText('As Read-only');
  await expect(details(page)).toContainText('Blocked by ReadOnlyGate');

  await button(panel(page), 'Copy as Markdown').click();
  const lines = (await page.evaluate(() => navigator.clipboard.readText())).split('\n');
  expect(lines[0]).toBe(
    '| Subject | Action | Real user | Guest | Viewer | Editor | Admin | Read-only | Other tenant |',
  );
  expect(lines).toContain(
    '| Article #3 | edit | allowed | blocked | denied | allowed | allowed | blocked | blocked |',
  );
  await showTab(page, 'Checks');
  await expect(await find(page, 'edit Article #3')).toHaveText(/allowed.*1×/);
});

test('a production build has no inspector, and ignores a stored simulation', async ({ page }) => {
  await page.addInitScript(() => {
    sessionStorage['ability-devtools.simulation'] = JSON.stringify({
      version: 1,
      persona: 'Admin',
    });
  });
  await page.goto('/admin');
  await expect(heading(page)).toHaveText('Members');

  await page.goto(`${PRODUCTION}/admin`);
  await expect(heading(page)).toHaveText('For admins only');
  await page.getByRole('link', { name: 'Pitfalls' }).click();
  await button(page, 'Toggle the docked panel').click();
  await expect(page.locator('ability-devtools')).toBeEmpty();
  await expect(page.locator('ability-devtools-shell')).toHaveCount(0);
  await menu(page).first().click();
  await expect(article(page, 'our readers')).toContainText('Only the author may edit');
});
