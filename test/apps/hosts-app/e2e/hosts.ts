// Every host, under its name in docs/guides/controls.md. GATE stands for the lock, and a template calls
// use() for whatever a denied user must not bring about. Each gesture has to do so when allowed.
import { click, drag, hover, inTurn, keys, rightClick } from './gestures';

const IT = '#it';
const locked = (name, template, ...gestures) => ({ name, template, gestures });

/** @param instead - What the message names. It is put to the test if it takes the lock's place. */
const refused = (name, instead, template, ...gestures) => ({ name, instead, template, gestures });

const field = (content) => `<mat-form-field>${content}</mat-form-field>`;
const OPTIONS = `<mat-option value="a">A</mat-option>`;
const PADDING = click('.mat-mdc-text-field-wrapper', [0.03, 0.2]);
const typed = [inTurn(click(IT), (page) => page.keyboard.press('1')), keys('Tab 1')];
const pressed = [click(IT), keys('Tab Enter'), keys('Tab Space')];
const ticked = [click(IT), keys('Tab Space')];
const followed = [click(IT), keys('Tab Enter')];
const expanded = [click('mat-expansion-panel-header'), keys('Tab Enter'), keys('Tab Space')];
const opened = (selector) => inTurn(click('#open'), click(selector));

const matMenu = (items, gate = '') =>
  `<button id="open" [matMenuTriggerFor]="menu">Open</button>
   <mat-menu #menu ${gate}>${items}</mat-menu>
   <mat-menu #sub><button mat-menu-item>Sub</button></mat-menu>`;
const SUBMENU = `<ng-template #sub><div cdkMenu><button cdkMenuItem>Sub</button></div></ng-template>`;
const cdkMenu = (items) =>
  `<button id="open" [cdkMenuTriggerFor]="menu">Open</button>
   <ng-template #menu><div cdkMenu>${items}</div></ng-template>${SUBMENU}`;
const tree = (prefix, onTree, onNode, onToggle = '') =>
  `<${prefix}-tree [dataSource]="nodes" [childrenAccessor]="childrenOf" ${onTree}>
     <ng-container *${prefix}TreeNodeDef="let node">
       <${prefix}-tree-node isExpandable ${onNode} (expandedChange)="use()" (activation)="use()">
         <button id="it" tabindex="-1" ${prefix}TreeNodeToggle ${onToggle}>Node</button>
       </${prefix}-tree-node>
     </ng-container>
   </${prefix}-tree>`;
const tabs = (onGroup, onTab) =>
  `<mat-tab-group ${onGroup} (selectedIndexChange)="$event && use()">
     <mat-tab label="A" /><mat-tab label="B" ${onTab} />
   </mat-tab-group>`;
const steps = (onStepper, onStep) =>
  `<mat-stepper ${onStepper} (selectionChange)="use()">
     <mat-step label="A" /><mat-step label="B" ${onStep} />
   </mat-stepper>`;
const toggles = (onGroup, onToggle) =>
  `<mat-button-toggle-group value="a" ${onGroup} (change)="$event.value === 'b' && use()">
     <mat-button-toggle value="a">A</mat-button-toggle>
     <mat-button-toggle id="it" value="b" ${onToggle}>B</mat-button-toggle>
   </mat-button-toggle-group>`;
const chips = (onList, onChip) =>
  `<mat-chip-listbox ${onList} (change)="use()">
     <mat-chip-option id="it" ${onChip}>A</mat-chip-option>
   </mat-chip-listbox>`;
const selectionList = (onList, onOption) =>
  `<mat-selection-list ${onList} (selectionChange)="$event.options.length && use()">
     <mat-list-option id="it" ${onOption}>A</mat-list-option>
   </mat-selection-list>`;
const listbox = (onList, onOption) =>
  `<ul cdkListbox cdkListboxMultiple ${onList} (cdkListboxValueChange)="$event.value.length && use()">
     <li id="it" cdkOption="a" ${onOption}>A</li>
   </ul>`;
const datepicker = (onInput, onToggle = '', onPicker = '') =>
  field(`<input matInput [matDatepicker]="picker" ${onInput} />
    <mat-datepicker-toggle id="it" matSuffix [for]="picker" ${onToggle} />
    <mat-datepicker #picker ${onPicker} (opened)="use()" />`);
const timepicker = (onInput, onToggle = '') =>
  field(`<input matInput [matTimepicker]="picker" ${onInput} />
    <mat-timepicker-toggle id="it" matSuffix [for]="picker" ${onToggle} />
    <mat-timepicker #picker interval="6h" (opened)="use()" />`);
const dateRange = (onInput, onStart = '') =>
  field(`<mat-date-range-input [rangePicker]="picker" ${onInput}>
      <input matStartDate ${onStart} /><input matEndDate />
    </mat-date-range-input>
    <mat-datepicker-toggle id="it" matSuffix [for]="picker" />
    <mat-date-range-picker #picker (opened)="use()" />`);
const chipGrid = (onGrid, onRow = '') =>
  `<mat-chip-grid #grid ${onGrid}>
     <mat-chip-row ${onRow} (removed)="use()">A <button id="it" matChipRemove>x</button></mat-chip-row>
   </mat-chip-grid><input [matChipInputFor]="grid" />`;
const slider = (onSlider, onThumb) =>
  `<mat-slider id="it" ${onSlider}><input matSliderThumb ${onThumb} (valueChange)="use()" /></mat-slider>`;
const slid = [click(IT), keys('Tab ArrowRight')];

/** Unbound, so that only the lock on the element around them stands in the way. */
const FIELDS = [
  [`<input id="it" (input)="use()" />`, ...typed],
  [`<input id="it" type="range" value="0" (input)="use()" />`, drag(IT), keys('Tab ArrowRight')],
  [`<mat-checkbox id="it" (change)="use()" />`, ...ticked],
  [`<mat-slide-toggle id="it" (change)="use()" />`, ...ticked],
  [`<div id="it" contenteditable (input)="use()">Text</div>`, ...typed],
  [field(`<mat-select (opened)="use()">${OPTIONS}</mat-select>`), PADDING, keys('Tab Enter')],
  [datepicker(''), click(IT), keys('Tab Alt+ArrowDown')],
];
const around = (name, open, close) =>
  FIELDS.map(([content, ...gestures]) => locked(name, open + content + close, ...gestures));

// prettier-ignore
export const HOSTS = [
  locked('button', `<button id="it" GATE (click)="use()">Go</button>`, ...pressed),
  locked('a', `<a id="it" href="#a" GATE (click)="use()">Go</a>`, ...followed),
  ...['text', 'number', 'password', 'search'].map((type) =>
    locked('input', `<input id="it" type="${type}" GATE (input)="use()" />`, ...typed)),
  ...['checkbox', 'radio'].map((type) =>
    locked('input', `<input id="it" type="${type}" GATE (change)="use()" />`, ...ticked)),
  ...['file', 'color', 'submit'].map((type) =>
    locked('input', `<input id="it" type="${type}" GATE (click)="use(); $event.preventDefault()" />`, ...ticked)),
  locked('input', `<input id="it" type="range" value="0" GATE (input)="use()" />`, drag(IT), keys('Tab ArrowRight')),
  locked('input', `<input id="it" type="date" value="2020-01-01" GATE (input)="use()" />`,
    inTurn(click(IT, [0.1, 0.5]), (page) => page.keyboard.press('ArrowUp')), keys('Tab ArrowUp')),
  locked('textarea', `<textarea id="it" GATE (input)="use()"></textarea>`, ...typed),
  locked('select', `<select size="2" GATE (change)="use()"><option id="it">A</option></select>`, click(IT), keys('Tab ArrowDown')),
  locked('option', `<select size="2" (change)="use()"><option id="it" GATE>A</option></select>`, click(IT), keys('Tab ArrowDown')),
  locked('details', `<details GATE (toggle)="use()"><summary id="it">More</summary></details>`, ...pressed),
  locked('div', `<div id="it" role="button" tabindex="0" GATE (pointerdown)="use()" (keyup.enter)="use()">Go</div>`, ...followed),
  ...around('div', '<div GATE>', '</div>'),
  ...around('form', '<form [formGroup]="form" GATE>', '</form>'),
  ...around('fieldset', '<fieldset GATE>', '</fieldset>').slice(4),
  locked('form', `<form GATE (ngSubmit)="use()"><input /><button id="it">Save</button></form>`, ...followed),
  locked('form', `<form ngNoForm GATE (reset)="use()"><button id="it" type="reset">Reset</button></form>`, ...pressed),

  ...['matButton', 'matIconButton', 'matFab'].map((kind) =>
    locked('matButton', `<button id="it" ${kind} GATE (click)="use()">Go</button>`, ...pressed)),
  locked('matButton', `<p (click)="use()"><a id="it" matButton href="#a" GATE>Go</a></p>`, ...followed),
  locked('matInput', field(`<input id="it" matInput GATE (input)="use()" />`), ...typed),
  locked('matAutocomplete', field(`<input matInput [matAutocomplete]="list" GATE />`) +
    `<mat-autocomplete #list (opened)="use()">${OPTIONS}</mat-autocomplete>`, PADDING, keys('Tab ArrowDown')),
  locked('mat-form-field', `<mat-form-field GATE><mat-select (opened)="use()">${OPTIONS}</mat-select></mat-form-field>`, PADDING, keys('Tab Enter')),
  ...['', '[formControl]="control"'].flatMap((binding) => [
    locked('mat-select', field(`<mat-select id="it" GATE ${binding} (opened)="use()" (selectionChange)="use()">${OPTIONS}</mat-select>`),
      click(IT), PADDING, keys('Tab Enter'), keys('Tab ArrowDown')),
    locked('mat-checkbox', `<mat-checkbox id="it" GATE ${binding} (change)="use()">A</mat-checkbox>`, ...ticked),
    locked('mat-slide-toggle', `<mat-slide-toggle id="it" GATE ${binding} (change)="use()">A</mat-slide-toggle>`, ...ticked),
    locked('mat-radio-group', `<mat-radio-group GATE ${binding} (change)="use()"><mat-radio-button id="it" value="a">A</mat-radio-button></mat-radio-group>`, ...ticked),
  ]),
  locked('mat-radio-button', `<mat-radio-group value="a" (change)="use()"><mat-radio-button value="a" /><mat-radio-button id="it" value="b" GATE /></mat-radio-group>`,
    click(IT), keys('Tab ArrowDown')),
  locked('mat-slider', slider('GATE', ''), ...slid),
  locked('mat-button-toggle-group', toggles('GATE', ''), click(IT), keys('Tab ArrowRight')),
  locked('mat-button-toggle', `<mat-button-toggle id="it" GATE (change)="use()">A</mat-button-toggle>`, ...pressed),
  locked('mat-chip-listbox', chips('GATE', ''), ...ticked),
  locked('mat-chip-row', chipGrid('', 'GATE'), click(IT), keys('Tab Delete')),
  locked('matChipInputFor', `<mat-chip-grid #grid /><input id="it" [matChipInputFor]="grid" GATE (input)="use()" />`, ...typed),
  locked('mat-selection-list', selectionList('GATE', ''), ...ticked, keys('Tab Control+a')),
  locked('mat-list-item', `<mat-nav-list><a id="it" mat-list-item href="#a" GATE (click)="use()">A</a></mat-nav-list>`, ...followed),
  locked('mat-list-item', `<mat-action-list><button id="it" mat-list-item GATE (click)="use()">A</button></mat-action-list>`, ...pressed),
  locked('matMenuTriggerFor', `<button id="it" [matMenuTriggerFor]="menu" GATE (menuOpened)="use()">Open</button><mat-menu #menu />`, ...followed),
  locked('matContextMenuTriggerFor', `<p id="it" tabindex="0" [matContextMenuTriggerFor]="menu" GATE (menuOpened)="use()">Area</p><mat-menu #menu />`,
    rightClick(IT), keys('Tab ContextMenu')),
  locked('mat-menu-item', matMenu(`<button id="it" mat-menu-item GATE (click)="use()">A</button>`), opened(IT), keys('Tab Enter Enter'), keys('Tab Enter Space')),
  locked('mat-menu-item', matMenu(`<button id="it" mat-menu-item [matMenuTriggerFor]="sub" GATE (menuOpened)="use()">A</button>`),
    inTurn(click('#open'), hover(IT)), keys('Tab Enter ArrowRight')),
  locked('mat-datepicker-toggle', datepicker('', 'GATE'), click(IT), keys('Tab Tab Enter')),
  locked('mat-timepicker-toggle', timepicker('[matTimepickerOpenOnClick]="false"', 'GATE'), click(IT), keys('Tab Tab Enter')),
  locked('mat-calendar', `<mat-calendar GATE (selectedChange)="use()" />`, click('.mat-calendar-body-active'), keys('Tab Tab Tab Tab Enter')),
  locked('mat-expansion-panel', `<mat-expansion-panel GATE (opened)="use()"><mat-expansion-panel-header>A</mat-expansion-panel-header></mat-expansion-panel>`, ...expanded),
  locked('mat-expansion-panel-header', `<mat-accordion><mat-expansion-panel (opened)="use()"><mat-expansion-panel-header GATE>A</mat-expansion-panel-header></mat-expansion-panel></mat-accordion>`, ...expanded),
  locked('mat-paginator', `<mat-paginator length="99" pageSize="5" GATE (page)="use()" />`, click('.mat-mdc-paginator-navigation-next'), keys('Tab Enter')),
  locked('mat-sort-header', `<div matSort (matSortChange)="use()"><div id="it" mat-sort-header="a" GATE>A</div></div>`, ...pressed),
  locked('mat-drawer', `<mat-drawer-container style="height: 80px"><mat-drawer opened mode="side" GATE><a id="it" href="#a" (click)="use()">Go</a></mat-drawer></mat-drawer-container>`, ...followed),
  locked('mat-tab-group', tabs('GATE', ''), click('[role=tab]:last-child'), keys('Tab ArrowRight Enter')),
  locked('mat-tab-link', `<nav mat-tab-nav-bar [tabPanel]="panel"><a id="it" mat-tab-link active href="#a" GATE (click)="use()">A</a></nav><mat-tab-nav-panel #panel />`, ...pressed),
  locked('mat-stepper', steps('GATE', ''), click('mat-step-header:last-child'), keys('Tab ArrowRight Enter')),
  locked('matStepperNext', `<mat-stepper (selectionChange)="use()"><mat-step><button id="it" matStepperNext GATE>Next</button></mat-step><mat-step /></mat-stepper>`,
    click(IT), keys('Tab Tab Enter')),
  locked('mat-tree', tree('mat', 'GATE', ''), click(IT), keys('Tab ArrowRight')),

  locked('cdk-tree', tree('cdk', 'GATE', ''), click(IT), keys('Tab ArrowRight')),
  locked('cdkListbox', listbox('GATE', ''), ...ticked, keys('Tab Control+a')),
  locked('cdkMenuTriggerFor', `<button id="it" [cdkMenuTriggerFor]="sub" GATE (cdkMenuOpened)="use()">Open</button>${SUBMENU}`, click(IT), keys('Tab ArrowDown')),
  locked('cdkContextMenuTriggerFor', `<p id="it" tabindex="0" [cdkContextMenuTriggerFor]="sub" GATE (cdkContextMenuOpened)="use()">Area</p>${SUBMENU}`,
    rightClick(IT), keys('Tab ContextMenu')),
  ...['cdkMenuItem', 'cdkMenuItemCheckbox', 'cdkMenuItemRadio'].map((kind) =>
    locked(kind, cdkMenu(`<button id="it" ${kind} GATE (cdkMenuItemTriggered)="use()">A</button>`), opened(IT), keys('Tab Enter Space'))),
  locked('cdkMenuItem', cdkMenu(`<button id="it" cdkMenuItem [cdkMenuTriggerFor]="sub" GATE (cdkMenuOpened)="use()">A</button>`),
    inTurn(click('#open'), hover(IT)), keys('Tab Enter ArrowRight')),
  locked('cdkMenuBar', `<div cdkMenuBar GATE><button id="it" cdkMenuItem [cdkMenuTriggerFor]="sub" (cdkMenuOpened)="use()">A</button></div>${SUBMENU}`,
    click(IT), keys('Tab ArrowDown')),
  locked('cdk-accordion-item', `<cdk-accordion-item #item="cdkAccordionItem" GATE (opened)="use()"><button id="it" (click)="item.toggle()">A</button></cdk-accordion-item>`, ...pressed),
  locked('cdkCopyToClipboard', `<button id="it" cdkCopyToClipboard="a" GATE (cdkCopyToClipboardCopied)="use()">Copy</button>`, ...followed),
  // The CDK has no dragging by keyboard.
  locked('cdkDrag', `<p id="it" cdkDrag GATE (cdkDragStarted)="use()">A</p>`, drag(IT)),
  locked('cdkDragHandle', `<div cdkDrag (cdkDragStarted)="use()"><p id="it" cdkDragHandle GATE>A</p></div>`, drag(IT)),

  // With a form binding, Angular disables these.
  locked('matDatepicker', datepicker('GATE [formControl]="control"'), click(IT), keys('Tab Alt+ArrowDown')),
  locked('matTimepicker', timepicker('GATE [formControl]="control"'), click(IT), PADDING, keys('Tab ArrowDown')),
  locked('matSliderThumb', slider('', 'GATE [formControl]="control"'), ...slid),
  locked('mat-chip-grid', chipGrid('GATE [formControl]="control"'), click(IT), keys('Tab Delete')),
  locked('mat-date-range-input', `<div [formGroup]="form">${dateRange('GATE [formGroup]="form"', 'formControlName="control"').replace('matEndDate', 'matEndDate disabled')}</div>`,
    click(IT), keys('Tab Alt+ArrowDown')),
  locked('ng-container', `<ng-container [formGroup]="form" GATE><input id="it" formControlName="control" /></ng-container>`, ...typed),

  refused('matDatepicker', '[disabled]', datepicker('GATE'), click(IT), keys('Tab Alt+ArrowDown')),
  refused('matTimepicker', '[disabled]', timepicker('GATE'), click(IT), keys('Tab ArrowDown')),
  refused('mat-chip-grid', '[disabled]', chipGrid('GATE'), click(IT), keys('Tab Delete')),
  refused('mat-date-range-input', '[disabled]', dateRange('GATE'), click(IT), keys('Tab Alt+ArrowDown')),
  refused('matSliderThumb', '[disabled]', slider('FIX', 'GATE'), ...slid),
  refused('ng-container', '[disabled]', `<ng-container GATE><button id="it" FIX (click)="use()">Go</button></ng-container>`, ...followed),
  refused('mat-option', '[disabled]', field(`<mat-select (selectionChange)="use()"><mat-option id="it" value="a" GATE>A</mat-option></mat-select>`),
    inTurn(PADDING, click(IT)), keys('Tab ArrowDown'), keys('Tab Enter Enter')),
  refused('mat-optgroup', '[disabled]', field(`<mat-select (selectionChange)="use()"><mat-optgroup GATE>${OPTIONS}</mat-optgroup></mat-select>`),
    inTurn(PADDING, click('mat-option')), keys('Tab ArrowDown')),
  refused('mat-list-option', '[disabled]', selectionList('', 'GATE'), ...ticked),
  refused('mat-chip-option', '[disabled]', chips('', 'GATE'), ...ticked),
  refused('mat-button-toggle-group > mat-button-toggle', '[disabled]', toggles('', 'GATE'), click(IT), keys('Tab ArrowRight')),
  refused('mat-tab', '[disabled]', tabs('', 'GATE'), click('[role=tab]:last-child'), keys('Tab ArrowRight Enter')),
  refused('mat-menu', '[disabled]', matMenu(`<button id="it" mat-menu-item (click)="use()">A</button>`, 'GATE').replace('id="open"', '$& FIX'), opened(IT), keys('Tab Enter Enter')),
  refused('mat-autocomplete', '[disabled]', field(`<input matInput [matAutocomplete]="list" FIX />`) +
    `<mat-autocomplete #list GATE (opened)="use()">${OPTIONS}</mat-autocomplete>`, PADDING, keys('Tab ArrowDown')),
  refused('mat-datepicker', '[disabled]', datepicker('', '', 'GATE'), click(IT), keys('Tab Alt+ArrowDown')),
  refused('mat-date-range-picker', '[disabled]', dateRange('').replace('#picker', '$& GATE'), click(IT), keys('Tab Alt+ArrowDown')),
  refused('mat-timepicker', '[disabled]', timepicker('FIX').replace('#picker', '$& GATE'), click(IT), keys('Tab ArrowDown')),
  refused('mat-step', '*canAct', steps('', 'GATE'), click('mat-step-header:nth-of-type(2)'), keys('Tab ArrowRight Enter')),
  refused('mat-tree-node', '[isDisabled]', tree('mat', '', 'GATE FIX', 'GATE'), click(IT), keys('Tab Space')),
  refused('cdk-tree-node', '[isDisabled]', tree('cdk', '', 'GATE FIX', 'GATE'), click(IT), keys('Tab Space')),
  refused('cdkOption', '[cdkOptionDisabled]', listbox('', 'GATE'), ...ticked),
  refused('cdkMenuBar > cdkMenuTriggerFor', '*canAct', `<div cdkMenuBar><button id="it" cdkMenuItem [cdkMenuTriggerFor]="sub" GATE (cdkMenuOpened)="use()">A</button></div>${SUBMENU}`,
    click(IT), keys('Tab ArrowDown')),
  refused('cdkDropList', '[cdkDropListDisabled]', `<div cdkDropList GATE><p id="it" cdkDrag (cdkDragStarted)="use()">A</p></div>`, drag(IT)),
  refused('iframe', 'enableIfCanStrict', `<iframe id="it" srcdoc="<button style='width: 100%; height: 130px' onclick='parent.stage.uses++'></button>" GATE></iframe>`, ...followed),
];
