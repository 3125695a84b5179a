/** Why a host cannot be locked, and what to write in its place. */
export interface Refusal {
  readonly reason: string;
  readonly fix: string;
}

/** What bears on a host, beside the lock on its element. */
export interface Lock {
  /** A form binding disables it. */
  readonly isBound: boolean;
  readonly isStrict: boolean;
  /** The template declares it inside a widget that takes a value. */
  readonly isInWidget: boolean;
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
];

const ITEM = `[role="option"],[role="treeitem"],${TAB}`;
const LIST = '[role="listbox"],[role="tablist"],[role="tree"]';

/** Says what is wrong with a host, if anything is. */
export function refusalOf(
  host: Node,
  { isBound, isStrict, isInWidget }: Lock,
): Refusal | undefined {
  if (!(host instanceof Element) && (isStrict || !isBound)) {
    return {
      reason: 'it renders no element',
      fix: `Put it on an element, or use [disabled]="!(thing | can: 'action')" on each control.`,
    };
  }
  if (isBound || !(host instanceof Element)) {
    return undefined;
  }
  if (!isStrict && host.matches('iframe,embed,object,audio,video')) {
    return { reason: 'its input never reaches the page', fix: 'Add enableIfCanStrict.' };
  }
  const rule = RULES.find(([selector]) => host.matches(selector));
  if (rule) {
    return { reason: rule[1], fix: rule[2] };
  }
  if (isOnlyData(host, isInWidget)) {
    return {
      reason: `it never enters the document, so ${ELSEWHERE}`,
      fix: `Bind its own disabled input to !(thing | can: 'action'), or hide it with *canAct.`,
    };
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

/**
 * A component that its parent only reads holds nothing but a template, or is a widget's option.
 * Content that waits to be projected, as in a closed menu, has no parent either, but has something
 * to show or a role to play.
 */
function isOnlyData(host: Element, isInWidget: boolean): boolean {
  const { parentNode, localName, childElementCount, textContent, shadowRoot } = host;
  const isComponent = localName.includes('-') && !shadowRoot && !customElements.get(localName);
  const isEmpty = !childElementCount && !textContent?.trim();
  return (
    isComponent && !parentNode && !host.matches('[role],[tabindex]') && (isEmpty || isInWidget)
  );
}
