import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../../../test/browser';
import { article, button, find, heading, launcher, menu, switchUser } from './playground';

test('switching the user changes buttons and navigation', async ({ page }) => {
  await page.goto('/');
  const draft = article(page, 'spring issue');
  await expect(menu(page)).toHaveText(['Articles', 'Write']);
  await expect(draft.getByRole('link', { name: 'Edit' })).toBeVisible();
  await expect(button(draft, 'Publish')).toHaveCount(0);
  await expect(article(page, 'our readers')).toContainText('Only the author may edit');

  await switchUser(page, 'ada');
  await expect(menu(page)).toHaveText(['Articles', 'Write', 'Admin']);
  await button(draft, 'Publish').click();
  await expect(draft).not.toContainText('Draft');

  for (const [user, reason] of [
    ['rory', 'Your account is read-only'],
    ['vera', 'Viewers only read'],
    ['gus', 'another tenant'],
    ['', 'Sign in first'],
  ]) {
    await switchUser(page, user);
    await expect(draft).toContainText(reason);
    await expect(button(draft, 'Delete')).toBeDisabled();
  }
  await expect(menu(page)).toHaveText(['Articles']);
  await expect(article(page, 'footnote')).toHaveCount(0);
});

test('maintenance blocks changes, and a disabled link leads nowhere', async ({ page }) => {
  await page.goto('/');
  await page.getByRole('switch', { name: 'Maintenance' }).check();
  const link = page.getByRole('link', { name: 'New article' });
  await expect(link).toHaveAttribute('title', 'The site is in maintenance');
  await link.click({ force: true });
  await link.press('Enter');
  await link.click({ button: 'middle', force: true });
  await page.getByRole('switch', { name: 'Maintenance' }).uncheck();
  await expect(heading(page)).toHaveText('Articles');
  expect(page.context().pages()).toHaveLength(1);

  await link.click();
  await expect(button(page, 'Save')).toBeDisabled();
  await page.getByLabel('Title').fill('Fresh ink');
  await button(page, 'Save').click();
  await expect(article(page, 'Fresh ink')).toContainText('Draft');
});

test('a deep link opens one’s own article for editing', async ({ page }) => {
  await page.goto('/articles/3/edit');
  await expect(page.getByLabel('Title')).toHaveValue('Notes on the spring issue');
  await page.getByLabel('Title').fill('Summer notes');
  await button(page, 'Save').click();
  await expect(article(page, 'Summer notes')).toBeVisible();
});

test('a deep link to someone else’s article ends on 403, and the inspector says who refused', async ({
  page,
}) => {
  await page.goto('/articles/2/edit');
  await expect(page.getByRole('main')).toContainText('Only the author may edit');
  await page.goto('/articles/5/edit');
  await expect(page).toHaveURL('/403');
  await launcher(page).click();
  await expect(await find(page, 'canActivate /articles/5/edit')).toHaveText(
    /blocked.*TenantGate · gatekeeper/,
  );
});

test('GraphQL-shaped comments follow their author', async ({ page }) => {
  await page.goto('/articles/1');
  await page.getByLabel('Your comment').fill('<b>Mine</b>');
  await button(page, 'Post').click();
  await expect(button(article(page, '<b>Mine</b>'), 'Remove')).toBeVisible();
  await expect(button(article(page, 'Vera:'), 'Remove')).toHaveCount(0);
  await switchUser(page, '');
  await expect(page.getByText('Comments are closed to you')).toBeVisible();
});

test('the lazy admin area and its fallback swap with the user', async ({ page }) => {
  await page.goto('/admin');
  await expect(heading(page)).toHaveText('For admins only');
  await switchUser(page, 'ada');
  await expect(article(page, 'Ada')).toContainText('You cannot suspend yourself');
  await expect(article(page, 'Gus')).toHaveCount(0);
  await switchUser(page, '');
  await expect(heading(page)).toHaveText('For admins only');
  await expect(page).toHaveURL('/admin');
});

test('a slow sign-in survives a reload, and a logout comes back through the return URL', async ({
  page,
}) => {
  const url = '/articles/3/edit?tab=text#top';
  await page.goto(url);
  await page.getByRole('switch', { name: 'Slow sign-in' }).check();
  await page.reload();
  await expect(page.getByText('Signing you in')).toBeVisible();
  await expect(heading(page)).toHaveText('Edit article');

  await switchUser(page, '');
  await expect(heading(page)).toHaveText('Sign in');
  await page.getByRole('button', { name: 'Sign in as Eli' }).click();
  await expect(heading(page)).toHaveText('Edit article');
  await expect(page).toHaveURL(url);
});

test('signing out closes a page that has rewritten its own query string', async ({ page }) => {
  await page.goto('/');
  await article(page, 'spring issue').getByRole('link', { name: 'Edit' }).click();
  await expect(page).toHaveURL('/articles/3/edit?tab=text');
  await page.getByLabel('Title').fill('Unsaved notes');
  await page.getByRole('link', { name: 'Preview' }).click();
  await expect(page.getByRole('heading', { name: 'Unsaved notes' })).toBeVisible();

  await switchUser(page, '');
  await expect(heading(page)).toHaveText('Sign in');
  await expect(page.getByText('Unsaved notes')).toHaveCount(0);
  await page.getByRole('button', { name: 'Sign in as Eli' }).click();
  await expect(page).toHaveURL('/articles/3/edit?tab=preview');
});

test('neither a half-typed article nor a dialog is left for the next user', async ({ page }) => {
  await page.goto('/articles/new');
  await page.getByLabel('Title').fill('A secret');
  await switchUser(page, 'ada');
  await expect(page.getByLabel('Title')).toHaveValue('');
  await expect(heading(page)).toHaveText('New article');

  // The dialog is modal, so the next user arrives by a slow sign-in that began before it opened.
  await page.getByRole('link', { name: 'Cancel' }).click();
  await page.getByRole('switch', { name: 'Slow sign-in' }).check();
  await switchUser(page, 'eli');
  await button(article(page, 'spring issue'), 'Delete').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the pages have no accessibility violations', async ({ page }) => {
  for (const url of ['/', '/articles/1', '/articles/1/edit', '/sign-in']) {
    await page.goto(url);
    await heading(page).waitFor();
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
});

test('the landing page is the first that the user may open', async ({ page }) => {
  await page.goto('/?from=mail');
  await expect(page).toHaveURL('/articles?from=mail');
  await switchUser(page, 'ada');
  await page.getByRole('link', { name: 'Inkwell' }).click();
  await expect(heading(page)).toHaveText('Members');
});

test('a name opens the review page, and another says who may publish', async ({ page }) => {
  await page.goto('/review');
  await expect(page.getByRole('main')).toContainText('Publishing: Needs article.publish');
  await switchUser(page, 'ada');
  await expect(page.getByRole('main')).toContainText('You may publish them.');
  await switchUser(page, 'vera');
  await expect(page.getByRole('main')).toContainText('Needs article.review');
  await expect(page.getByRole('link', { name: 'Review' })).toHaveCount(0);
});
