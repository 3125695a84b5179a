import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { click, keys } from './gestures';
import { HOSTS } from './hosts';
import { attempt, show, takeErrors, test, uses } from './stage';

for (const [index, { name, instead, template, gestures }] of HOSTS.entries()) {
  if (!instead) {
    test(`${index}: ${name} is locked`, ({ page }) => attempt(page, template, gestures));
    continue;
  }
  test(`${index}: ${name} is refused, with a fix that works`, async ({ page }) => {
    const isBinding = instead.startsWith('[');
    const fix = isBinding ? `${instead}="!(thing | can: 'action')"` : instead;
    await show(page, template, true);
    expect(await takeErrors(page)).toEqual([
      { code: 'invalid-option', message: expect.stringContaining(fix) },
    ]);

    const fixed = template.includes('FIX')
      ? template.replace('GATE', '').replace('FIX', fix)
      : template.replace(
          'GATE',
          isBinding ? fix : fix === '*canAct' ? `*canAct="'use'; on: thing"` : `GATE ${fix}`,
        );
    await attempt(page, fixed, gestures);
  });
}

test('the table of hosts in the docs says the same', () => {
  const table = /## Hosts\n(.*?)\n## /s.exec(readFileSync('docs/guides/controls.md', 'utf8'))[1];
  const code = (cell) => [...cell.matchAll(/`(.+?)`/g)].map((match) => match[1]);
  const documented = table
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .flatMap((line) => {
      const [, hosts, result, instead] = line.split('|');
      return code(hosts).flatMap((name) => [
        ...(/locked/i.test(result) ? [`${name} is locked`] : []),
        ...(/refused/i.test(result) ? [`${name} needs ${code(instead)[0]}`] : []),
      ]);
    });
  const tested = HOSTS.map(({ name, instead }) =>
    instead ? `${name} needs ${instead}` : `${name} is locked`,
  );
  expect(documented.sort()).toEqual([...new Set(tested)].sort());
});

test('arrow keys move past a locked menu item', async ({ page }) => {
  for (const [trigger, open, item, close] of [
    ['mat', '<mat-menu #menu>', 'mat-menu-item', '</mat-menu>'],
    ['cdk', '<ng-template #menu><div cdkMenu>', 'cdkMenuItem', '</div></ng-template>'],
  ]) {
    await show(
      page,
      `<button [${trigger}MenuTriggerFor]="menu">Open</button>${open}
      <button ${item}>A</button><button ${item} GATE>B</button><button ${item}>C</button>${close}`,
    );
    await keys('Tab Enter ArrowDown')(page);
    await expect(page.getByRole('menuitem', { name: 'B', disabled: true })).toBeFocused();
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('menuitem', { name: 'C' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('menu')).toHaveCount(0);
  }
});

test('arrow keys move past a locked tab link or panel header', async ({ page }) => {
  const panel = (gate, text) =>
    `<mat-expansion-panel><mat-expansion-panel-header ${gate}>${text}</mat-expansion-panel-header></mat-expansion-panel>`;
  for (const [template, arrow] of [
    [`<mat-accordion>${panel('GATE', 'A')}${panel('', 'B')}</mat-accordion>`, 'ArrowDown'],
    [
      `<nav mat-tab-nav-bar [tabPanel]="panel"><a mat-tab-link active GATE>A</a><a mat-tab-link>B</a></nav><mat-tab-nav-panel #panel />`,
      'ArrowRight',
    ],
  ]) {
    await show(page, template);
    await keys(`Tab ${arrow}`)(page);
    await expect(page.locator(':focus')).toHaveText('B');
  }
});

test('a refused option is still not picked from an open list', async ({ page }) => {
  const names = ['cdkOption', 'mat-list-option', 'mat-option'];
  for (const { name, template, gestures } of HOSTS.filter((it) => names.includes(it.name))) {
    const more = name === 'mat-option' ? [gestures[2]] : [gestures[1], keys('Tab Control+a')];
    await attempt(page, template, [gestures[0], ...more]);
    expect(await takeErrors(page)).toHaveLength(1);
  }
});

test('a range in a locked element stays where it is', async ({ page }) => {
  await show(page, `<div GATE><input type="range" value="0" /></div>`);
  await click('main input')(page);
  await expect(page.getByRole('slider')).toHaveValue('0');
});

test('links, Cancel buttons and tabs in a locked form stay usable', async ({ page }) => {
  for (const [content, ...gestures] of [
    [`<a href="#a" (click)="use()">Back</a>`, click('main a'), keys('Tab Enter')],
    [
      `<button matButton type="button" (click)="use()">Cancel</button>`,
      click('main button'),
      keys('Tab Space'),
    ],
    [
      `<mat-tab-group (selectedIndexChange)="$event && use()"><mat-tab label="A" /><mat-tab label="B" /></mat-tab-group>`,
      click('[role=tab]:last-child'),
      keys('Tab ArrowRight Enter'),
    ],
  ]) {
    for (const gesture of gestures) {
      await show(page, `<form [formGroup]="form" GATE>${content}</form>`);
      await gesture(page);
      await expect.poll(() => uses(page)).toBe(1);
    }
  }
});

test('the page scrolls by key from a locked link', async ({ page }) => {
  await show(page, `<a href="#a" GATE>Go</a><div style="height: 3000px"></div>`);
  await keys('Tab End')(page);
  await expect(page.locator('#after')).toBeInViewport();
});

test('a denied Material link or button looks as a disabled one does', async ({ page }) => {
  const looks = () =>
    page.locator('main [id]').evaluateAll((elements) =>
      elements.map((element) => {
        const label = element.querySelector('.mdc-list-item__primary-text') ?? element;
        const { color, backgroundColor, opacity } = getComputedStyle(label);
        return [color, backgroundColor, opacity].join();
      }),
    );
  for (const host of [
    ...['text', 'filled', 'outlined', 'tonal', 'elevated'].map((it) => `a matButton="${it}"`),
    ...['button matButton="filled"', 'a matIconButton', 'a matFab'],
    ...['a mat-list-item', 'button mat-menu-item'],
  ]) {
    const tag = host.split(' ')[0];
    const template = ['GATE', 'disabled', 'GATE disabled', '']
      .map((attributes, id) => `<${host} id="${id}" ${attributes}>Go</${tag}>`)
      .join('')
      // These bring the styles of their items.
      .concat('<mat-nav-list /><mat-menu />');
    await show(page, template);
    const [, disabled, , enabled] = await looks();
    expect(disabled, host).not.toBe(enabled);
    expect(await looks(), host).toEqual([disabled, disabled, disabled, enabled]);
    await show(page, template, true);
    expect(await looks(), host).toEqual([enabled, disabled, disabled, enabled]);
  }
});
