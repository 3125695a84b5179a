// PrimeNG and ng-zorro, which the lock knows nothing about.
import { expect } from '@playwright/test';
import { click, hover, inTurn, keys } from './gestures';
import { attempt, show, takeErrors, test, uses } from './stage';

const STRICT = 'GATE enableIfCanStrict';
/** Overlays open with a delay, and move in. */
const opened = (open, item) => inTurn(open, (page) => page.waitForTimeout(350), click(item));
const field = (name, markup, output, value, ...gestures) => ({
  name,
  markup,
  output,
  value,
  gestures,
});

/** `output` tells of a change where there is no binding. `value` is the first one. */
const FIELDS = [
  field('nz-switch', '<nz-switch HERE />', '', false, click('nz-switch button'), keys('Tab Space')),
  field(
    'nz-checkbox',
    '<label nz-checkbox HERE>A</label>',
    '(nzCheckedChange)',
    false,
    click('main label'),
    keys('Tab Space'),
  ),
  field(
    'nz-select',
    `<nz-select HERE style="width: 99px"><nz-option nzValue="a" nzLabel="A" /></nz-select>`,
    '(nzOpenChange)',
    '',
    opened(click('nz-select'), 'nz-option-item'),
    keys('Tab Space Enter'),
  ),
  field(
    'nz-input-number',
    '<nz-input-number HERE />',
    '(nzOnStep)',
    2,
    opened(hover('nz-input-number'), '.ant-input-number-handler-up'),
    keys('Tab ArrowUp'),
  ),
  field(
    'p-toggleswitch',
    '<p-toggleswitch HERE />',
    '(onChange)',
    false,
    click('p-toggleswitch'),
    keys('Tab Space'),
  ),
  field(
    'p-checkbox',
    '<p-checkbox [binary]="true" HERE />',
    '(onChange)',
    false,
    click('p-checkbox'),
    keys('Tab Space'),
  ),
  field(
    'p-select',
    `<p-select [options]="['a']" appendTo="body" HERE />`,
    '(onChange)',
    '',
    opened(click('.p-select-dropdown'), '.p-select-option'),
    keys('Tab ArrowDown ArrowDown Enter'),
  ),
  field(
    'p-datepicker',
    '<p-datepicker [showIcon]="true" appendTo="body" HERE />',
    '(onSelect)',
    null,
    opened(click('.p-datepicker-dropdown'), '.p-datepicker-today span'),
  ),
  field(
    'p-inputnumber',
    '<p-inputnumber [showClear]="true" HERE />',
    '(onInput)',
    2,
    keys('Tab ArrowUp'),
  ),
];

/** `nz-switch` has no output, and tells of a change through its accessor alone. */
const listener = (output) => (output ? `${output}="use()"` : `#it [id]="it.registerOnChange(use)"`);

const SETTINGS = {
  alone: (markup, output) => markup.replace('HERE', `LOCK ${listener(output)}`),
  'alone and bound': (markup) => markup.replace('HERE', 'LOCK [formControl]="control"'),
  'unbound in a form': (markup, output) =>
    `<form LOCK>${markup.replace('HERE', listener(output))}</form>`,
  'in a reactive form': (markup) =>
    `<form [formGroup]="form" LOCK>${markup.replace('HERE', 'formControlName="control"')}</form>`,
  'in a template-driven form': (markup) =>
    `<form LOCK>${markup.replace('HERE', 'name="a" [ngModel]="value" (ngModelChange)="use()"')}</form>`,
  'in a signal form': (markup) =>
    `<form LOCK>${markup.replace('HERE', '[formField]="field"')}</form>`,
};

for (const { name, markup, output, value, gestures } of FIELDS) {
  for (const [setting, place] of Object.entries(SETTINGS)) {
    test(`${name} is locked ${setting}`, async ({ page }) => {
      const template = place(markup, output);
      await attempt(page, template.replace('LOCK', 'GATE'), gestures, value);
      if (setting === 'alone' || setting === 'in a signal form') {
        await attempt(page, template.replace('LOCK', STRICT), gestures, value);
      }
    });
  }
}

test('a locked p-inputnumber keeps its value when its clear icon is clicked', async ({ page }) => {
  for (const setting of [
    'alone and bound',
    'in a reactive form',
    'in a template-driven form',
    'in a signal form',
  ]) {
    const template = SETTINGS[setting](FIELDS.at(-1).markup, '').replace('LOCK', 'GATE');
    await attempt(page, template, [click('.p-inputnumber-clear-icon')], 2);
    await show(page, template, false, 2);
    await click('.p-inputnumber-clear-icon')(page);
    await expect(page.getByRole('spinbutton')).toHaveValue('2');
  }
});

const pressed = [click('main button'), keys('Tab Enter')];
const nzDropdown = (trigger) =>
  `<button nz-button nz-dropdown nzTrigger="${trigger}" [nzDropdownMenu]="menu" LOCK>Open</button>
   <nz-dropdown-menu #menu="nzDropdownMenu"><ul nz-menu><li nz-menu-item (click)="use()">A</li></ul></nz-dropdown-menu>`;
const nzTabs = (onTabs, onTab) =>
  `<nz-tabs ${onTabs} (nzSelectedIndexChange)="$event && use()"><nz-tab nzTitle="A" /><nz-tab nzTitle="B" ${onTab} /></nz-tabs>`;
const pTabs = (onTabs, onTab) =>
  `<p-tabs value="a" ${onTabs} (valueChange)="$event === 'b' && use()"><p-tablist><p-tab value="a">A</p-tab><p-tab value="b" ${onTab}>B</p-tab></p-tablist></p-tabs>`;
const SECOND_NZ_TAB = '.ant-tabs-tab + .ant-tabs-tab';

for (const [name, template, ...gestures] of [
  ['p-button', '<p-button label="Go" LOCK (onClick)="use()" />', ...pressed],
  [
    'a submitting p-button in a form',
    '<form LOCK (ngSubmit)="use()"><p-button type="submit" label="Go" /></form>',
    ...pressed,
  ],
  [
    'p-splitbutton',
    '<p-splitbutton label="Go" [model]="items" LOCK (onClick)="use()" />',
    ...pressed,
    opened(click('.p-splitbutton-dropdown'), '.p-tieredmenu-item-link'),
  ],
  [
    'p-menu',
    '<p-menu [model]="items" LOCK />',
    click('.p-menu-item-link'),
    keys('Tab ArrowDown Enter'),
  ],
  ['p-tabs', pTabs('LOCK', ''), click('p-tab + p-tab'), keys('Tab ArrowRight Enter')],
  ['nz-button', '<button nz-button LOCK (click)="use()">Go</button>', ...pressed],
  [
    'nz-menu-item',
    '<ul nz-menu><li nz-menu-item LOCK (click)="use()">A</li></ul>',
    click('main li'),
  ],
  [
    'nz-dropdown by click',
    nzDropdown('click'),
    opened(click('main button'), 'li'),
    opened(keys('Tab Enter'), 'li'),
  ],
  ['nz-tabs', nzTabs('LOCK', ''), click(SECOND_NZ_TAB), keys('Tab ArrowRight Enter')],
]) {
  test(`${name} is locked`, async ({ page }) => {
    for (const lock of ['GATE', STRICT])
      await attempt(page, template.replace('LOCK', lock), gestures);
  });
}

for (const [name, template, ...gestures] of [
  [
    'a link that opens an nz-dropdown on hover',
    nzDropdown('hover').replaceAll('button nz-button', 'a').replace('</button>', '</a>'),
    opened(hover('main a'), 'li'),
  ],
  [
    'a p-button that saves a form',
    '<form LOCK><p-button label="Save" (onClick)="use()" /></form>',
    ...pressed,
  ],
]) {
  test(`${name} needs the strict lock`, async ({ page }) => {
    await attempt(page, template.replace('LOCK', STRICT), gestures);
    await show(page, template.replace('LOCK', 'GATE'));
    await gestures[0](page);
    await expect.poll(() => uses(page)).toBe(1);
  });
}

for (const [name, template, input, gesture] of [
  ['nz-tab', nzTabs('', 'LOCK'), 'nzDisabled', click(SECOND_NZ_TAB)],
  [
    'nz-option',
    `<nz-select [formControl]="control" style="width: 99px"><nz-option nzValue="a" nzLabel="A" LOCK /></nz-select>`,
    'nzDisabled',
    opened(click('nz-select'), 'nz-option-item'),
  ],
  ['p-tab', pTabs('', 'LOCK'), 'disabled', click('p-tab + p-tab')],
]) {
  for (const lock of ['GATE', STRICT]) {
    test(`${name} is refused under ${lock}, with a fix that works`, async ({ page }) => {
      await show(page, template.replace('LOCK', lock), true);
      expect(await takeErrors(page)).toEqual([
        { code: 'invalid-option', message: expect.stringMatching(`<${name}>.*disabled`) },
      ]);
      await attempt(page, template.replace('LOCK', `[${input}]="!(thing | can: 'use')"`), [
        gesture,
      ]);
    });
  }
}

test('a click on a strictly locked button does not land on its row', async ({ page }) => {
  await show(page, `<div (click)="use()"><button ${STRICT}>Delete</button></div>`);
  await click('main button')(page);
  expect(await uses(page)).toBe(0);
  await click('main div div', [0.9, 0.5])(page);
  expect(await uses(page)).toBe(1);
});

test('a widget in a tab that has yet to open is not refused', async ({ page }) => {
  await show(
    page,
    nzTabs('', '').replace('"B"  />', '"B"><nz-switch GATE /><p-button GATE /></nz-tab>'),
  );
  await expect(page.getByRole('tab')).toHaveCount(2);
  expect(await takeErrors(page)).toEqual([]);
});

test('the default look dims a locked widget once, and only while it is locked', async ({
  page,
}, info) => {
  const template = `<div style="display: grid; gap: 12px; justify-items: start">
    <nz-switch id="a" GATE /><p-select id="b" placeholder="Choose" GATE /><p-button id="c" label="Go" ${STRICT} />
    <form id="d" GATE><p-toggleswitch id="e" GATE /></form><button id="f" matButton GATE>Go</button></div>`;
  const dimmed = () =>
    page
      .locator('main [id]')
      .evaluateAll((all) =>
        all.filter((it) => getComputedStyle(it).opacity === '0.55').map(({ id }) => id),
      );
  await show(page, template);
  await page.screenshot({ path: info.outputPath('locked.png') });
  expect(await dimmed()).toEqual(['a', 'b', 'c', 'd']);
  await show(page, template, true);
  expect(await dimmed()).toEqual([]);
});
