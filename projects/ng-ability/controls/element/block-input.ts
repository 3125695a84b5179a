import { FIELD, FOCUS_STOP, MENU_ITEM } from './element-kinds';

/** The browser's own response to these uses the element. */
const ACTIVATING =
  'click auxclick dblclick beforeinput paste cut dragstart drop submit reset'.split(' ');

/** Only listeners are kept from these, so that scrolling, selecting and focusing go on. */
const OTHERS = [
  'pointerdown pointerup mousedown mouseup mouseenter contextmenu touchstart touchend',
  'keydown keypress keyup input change dragenter dragover',
].flatMap((line) => line.split(' '));

/**
 * Keeps the user's input from an element and from all that is in it.
 *
 * @param isExempt - Whether a part of the element stays usable.
 * @returns What lets input through again.
 */
export function blockInput(element: Element, isExempt?: (target: Element) => boolean): () => void {
  const listener = (event: Event): void => {
    const target = event.target as Element;
    if (!isExempt?.(target) && !isHarmless(event, target)) {
      event.stopImmediatePropagation();
      if (activates(event)) {
        event.preventDefault();
      }
    }
  };
  const types = [...ACTIVATING, ...OTHERS];
  for (const type of types) {
    element.addEventListener(type, listener, { capture: true, passive: type.startsWith('touch') });
  }
  return () => types.forEach((type) => element.removeEventListener(type, listener, true));
}

function isHarmless(event: Event, target: Element): boolean {
  if (event.type === 'mouseenter') {
    // Tooltips need it, but it also opens submenus.
    return !(target.matches(MENU_ITEM) && hasPopup(target));
  }
  const { key, ctrlKey, metaKey } = event as KeyboardEvent;
  if (key === undefined || key === 'Enter' || key === ' ') {
    return false;
  }
  if (key === 'Tab' || key === 'Escape') {
    return true;
  }
  if (target.matches(MENU_ITEM)) {
    return !(hasPopup(target) && submenuKeys(target).includes(key));
  }
  if (/^(Arrow|Home|End)/.test(key) && target.closest(FOCUS_STOP) === event.currentTarget) {
    return true;
  }
  // The app's shortcuts go on, except where Ctrl+A or Ctrl+B is an edit.
  const isShortcut = /^F\d/.test(key) || ((ctrlKey || metaKey) && key.length === 1);
  return isShortcut && !target.closest(FIELD);
}

function activates(event: Event): boolean {
  const { key } = event as KeyboardEvent;
  // A field in a shadow root is out of reach of the covers.
  const isOnField = (event.composedPath()[0] as Element).matches?.('input,select');
  return (
    ACTIVATING.includes(event.type) ||
    key === 'Enter' ||
    (isOnField && (event.type === 'mousedown' || event.type === 'keydown'))
  );
}

function hasPopup(item: Element): boolean {
  return (item.getAttribute('aria-haspopup') ?? 'false') !== 'false';
}

function submenuKeys(item: Element): string[] {
  if (item.closest('[role="menu"],[role="menubar"]')?.getAttribute('role') !== 'menu') {
    return ['ArrowDown', 'ArrowUp'];
  }
  return [getComputedStyle(item).direction === 'rtl' ? 'ArrowLeft' : 'ArrowRight'];
}
