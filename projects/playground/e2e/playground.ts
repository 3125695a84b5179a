export const switchUser = (page, id) =>
  page.getByRole('combobox', { name: 'User' }).selectOption(id);
export const article = (page, title) =>
  page.getByRole('main').getByRole('listitem').filter({ hasText: title });
export const menu = (page) => page.getByRole('navigation', { name: 'Main' }).getByRole('link');
export const heading = (page) => page.getByRole('heading', { level: 1 });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export const launcher = (page) => button(page, 'Ability inspector');
export const panel = (page) => page.getByRole('region', { name: 'Ability inspector panel' });
export const rows = (page) =>
  panel(page).getByRole('listbox', { name: 'Checks' }).getByRole('option');
export const details = (page) => panel(page).getByRole('region', { name: 'Decision' });
export const showTab = (page, name) => panel(page).getByRole('tab', { name }).click();

export async function inspect(page, url = '/') {
  await page.goto(url);
  await launcher(page).click();
  await panel(page).waitFor();
}

/** Searches the checks, and gives the rows that hold the exact text. */
export async function find(page, text) {
  await panel(page).getByRole('searchbox').fill(text);
  return rows(page).filter({ hasText: text });
}
