/** Why a host cannot be locked, and what to write in its place. */
export interface Refusal {
  readonly reason: string;
  readonly fix: string;
}

const bind = (input: string): string => `Use [${input}]="!(thing | can: 'action')" on it instead.`;
const HIDE = 'Hide it with *canAct instead.';

const BY_PARENT = 'the component around it handles its keys';
const ELSEWHERE = 'what the user works with is rendered outside it';

/** A tab link is followed only by an event of its own. */
const TAB = '[role="tab"]:not(.mat-mdc-tab-link)';

/** Selector, reason and fix. The first match counts. */
const RULES: readonly (readonly [string, string, string])[] = [
  ['.cdk-option', BY_PARENT, bind('cdkOptionDisabled')],
  ['[role="treeitem"]', BY_PARENT, `${bind('isDisabled')} Put enableIfCan on the buttons in it.`],
  [`[role="option"],[role="radio"],${TAB}`, BY_PARENT, bind('disabled')],
  ['mat-optgroup,.mat-mdc-chip-option', BY_PARENT, bind('disabled')],
  ['[role="radiogroup"] mat-button-toggle', BY_PARENT, bind('disabled')],
  ['.cdk-menu-bar .cdk-menu-trigger', BY_PARENT, HIDE],
  ['mat-tab,mat-chip-grid,mat-date-range-input', ELSEWHERE, bind('disabled')],
  ['.mat-datepicker-input,.mat-timepicker-input', ELSEWHERE, bind('disabled')],
  ['mat-datepicker,mat-date-range-picker', ELSEWHERE, bind('disabled')],
  ['mat-step,cdk-step', ELSEWHERE, HIDE],
  [
    'mat-menu,mat-autocomplete,mat-timepicker',
    ELSEWHERE,
    `Use [disabled]="!(thing | can: 'action')" on what opens it instead.`,
  ],
  [
    '.mdc-slider__input,.mat-date-range-input-inner',
    'the component around it decides whether it is disabled',
    `Use [disabled]="!(thing | can: 'action')" on that component instead.`,
  ],
  [
    '.cdk-drop-list',
    'other lists can drop items into it',
    `${bind('cdkDropListDisabled')} Ask can() in its cdkDropListEnterPredicate too.`,
  ],
  ['iframe,embed,object,audio,video', 'its input never reaches the page', bind('inert')],
];

const ITEM = `[role="option"],[role="treeitem"],${TAB}`;
const LIST = '[role="listbox"],[role="tablist"],[role="tree"]';

/** Says what is wrong with a host that has no form binding to disable it, if anything is. */
export function refusalOf(host: Node): Refusal | undefined {
  if (!(host instanceof Element)) {
    return {
      reason: 'it renders no element',
      fix: `Put it on an element, or use [disabled]="!(thing | can: 'action')" on each control.`,
    };
  }
  const rule = RULES.find(([selector]) => host.matches(selector));
  if (rule) {
    return { reason: rule[1], fix: rule[2] };
  }
  const hasLooseItem = [...host.querySelectorAll(ITEM)].some(
    (item) => !host.contains(item.closest(LIST)),
  );
  return hasLooseItem
    ? {
        reason: 'the list around it handles the keys of the items in it',
        fix: `Put it on the list, or use [disabled]="!(thing | can: 'action')" on each item.`,
      }
    : undefined;
}
