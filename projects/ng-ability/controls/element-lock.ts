const NATIVE_CONTROL = /^(button|fieldset|input|optgroup|option|select|textarea)$/i;
const ACTIVATING_EVENTS = ['click', 'auxclick', 'dblclick', 'keydown', 'beforeinput', 'submit'];

/**
 * Present while the lock holds, with the app's own value of the locked attribute. It lives in the
 * DOM so that a hydrating page can tell what the app disabled from what the server's lock did.
 */
const APP_VALUE = 'data-enable-if-can';

/** Disables an element, while keeping track of whether the app wants it disabled too. */
export class ElementLock {
  readonly #element: HTMLElement;
  readonly #attribute: 'disabled' | 'aria-disabled';
  #observer: MutationObserver | undefined;
  #isLocked = false;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.#attribute = NATIVE_CONTROL.test(element.tagName) ? 'disabled' : 'aria-disabled';
    this.#restore();
  }

  set(isLocked: boolean): void {
    if (this.#observer?.takeRecords().length || (isLocked && !this.#isLocked)) {
      this.#cover();
    }
    if (isLocked === this.#isLocked) {
      return;
    }
    this.#isLocked = isLocked;
    if (isLocked) {
      this.#watch();
    } else {
      this.destroy();
      this.#restore();
    }
  }

  destroy(): void {
    this.#observer?.disconnect();
    for (const type of ACTIVATING_EVENTS) {
      this.#element.removeEventListener(type, swallow, true);
    }
  }

  #watch(): void {
    if (this.#attribute === 'aria-disabled') {
      for (const type of ACTIVATING_EVENTS) {
        this.#element.addEventListener(type, swallow, true);
      }
    }
    // Bindings, components and plain code all end in a write to the attribute, and a write is
    // recorded even if it changes nothing. The server has no observer.
    if (typeof MutationObserver !== 'undefined') {
      this.#observer ??= new MutationObserver(() => this.#cover());
      this.#observer.observe(this.#element, { attributeFilter: [this.#attribute] });
    }
  }

  /** Notes the attribute's value as the app's wish, and writes the lock over it. */
  #cover(): void {
    const wish = this.#element.getAttribute(this.#attribute);
    this.#element.setAttribute(APP_VALUE, wish === null ? '' : `=${wish}`);
    this.#element.setAttribute(this.#attribute, 'true');
    this.#observer?.takeRecords();
  }

  #restore(): void {
    const wish = this.#element.getAttribute(APP_VALUE);
    if (wish === null) {
      return;
    }
    this.#element.removeAttribute(APP_VALUE);
    if (wish) {
      this.#element.setAttribute(this.#attribute, wish.slice(1));
    } else {
      this.#element.removeAttribute(this.#attribute);
    }
  }
}

/** Stops an event from activating the element, but lets the keyboard move on from it. */
function swallow(event: Event): void {
  const { key, ctrlKey, metaKey } = event as KeyboardEvent;
  const activates =
    key === undefined ||
    key === 'Enter' ||
    !(key === 'Tab' || key === 'Escape' || /^F\d/.test(key) || ctrlKey || metaKey);
  if (activates) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}
