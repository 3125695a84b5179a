import { getDebugNode } from '@angular/core';
import { NG_VALUE_ACCESSOR, NgControl } from '@angular/forms';

const roles = (...names: string[]): string => names.map((name) => `[role="${name}"]`).join();

/** What the `disabled` attribute works on. */
export const NATIVE_CONTROL = 'button,fieldset,input,optgroup,option,select,textarea';

export const MENU_ITEM = roles('menuitem', 'menuitemcheckbox', 'menuitemradio');

/** What its parent moves the focus through with the arrow keys, and does nothing else to. */
export const FOCUS_STOP = '.mat-mdc-tab-link,.mat-expansion-panel-header,.mat-mdc-chip-row';

/** What holds a value, and may change it on any key. */
export const FIELD = [
  'select,textarea,[contenteditable],[aria-pressed]',
  roles('checkbox', 'combobox', 'listbox', 'option', 'radio', 'radiogroup', 'slider'),
  roles('menuitemcheckbox', 'menuitemradio', 'spinbutton', 'switch', 'textbox'),
  // Material's buttons in these write to a field.
  '.mat-mdc-text-field-wrapper,.mat-mdc-chip-grid,.mat-mdc-chip,.mat-calendar',
  '.mat-datepicker-toggle,.mat-timepicker-toggle',
].join();

const WAY_AROUND = [
  'a[href],summary,button[type="button"],input[type="button"]',
  roles('button', 'link', 'menuitem', 'tab'),
  '.mat-mdc-tab-header-pagination',
].join();

/** Whether an element is for getting around a form, as a link, a tab or a Cancel button is. */
export function isWayAround(element: Element, form: Element): boolean {
  const isIn = (selector: string): boolean => {
    const found = element.closest(selector);
    return !!found && found !== form && form.contains(found);
  };
  const submitsNothing = isIn('button:not([form])') && !element.closest('form');
  return (
    (isIn(WAY_AROUND) || submitsNothing) &&
    !isIn(FIELD) &&
    !element.matches('input:not([type="button"])') &&
    !isInWidget(element, form)
  );
}

/** Whether an element is part of something that a form could be bound to, or is. */
function isInWidget(element: Element, form: Element): boolean {
  const own = { self: true, optional: true };
  for (let it: Element | null = element; it && it !== form; it = it.parentElement) {
    // For all its name, it works in production, and sees into the templates of child components.
    const injector = getDebugNode(it)?.injector;
    if (injector?.get(NG_VALUE_ACCESSOR, null, own) ?? injector?.get(NgControl, null, own)) {
      return true;
    }
  }
  return false;
}

/** The box of the Material form field around a control, which opens that control on a click. */
export function fieldBoxOf(control: Element): Element | null {
  const opens = !control.matches(NATIVE_CONTROL) || control.hasAttribute('aria-haspopup');
  const infix = opens ? control.closest('.mat-mdc-form-field-infix') : null;
  return infix?.closest('.mat-mdc-text-field-wrapper') ?? null;
}
