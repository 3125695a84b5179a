import { MENU_ITEM, NATIVE_CONTROL } from './element-kinds';

/**
 * Present while a cover is on, with the app's own value of the covered attribute. It lives in the
 * DOM so that a hydrating page can tell what the app disabled from what the server's lock did.
 */
export const APP_VALUE = 'data-enable-if-can';

/** The same for `inert`, which an element may have beside the other. */
const noteOf = (attribute: string): string =>
  attribute === 'inert' ? `${APP_VALUE}-inert` : APP_VALUE;

/** Disables an element, while keeping track of whether the app wants it disabled too. */
export class AttributeCover {
  readonly #element: Element;
  readonly #attribute: string;
  readonly #observer: MutationObserver | undefined;

  constructor(element: Element, attribute: string = attributeOf(element)) {
    this.#element = element;
    this.#attribute = attribute;
    // Bindings, components and plain code all end in a write to the attribute, and a write is
    // recorded even if it changes nothing. The server has no observer.
    if (typeof MutationObserver !== 'undefined') {
      this.#observer = new MutationObserver(() => this.#write());
      this.#observer.observe(element, { attributeFilter: [this.#attribute] });
    }
    uncover(element, attribute);
    this.#write();
  }

  /** Covers what the app has written since, without waiting for the observer. */
  renew(): void {
    if (
      this.#observer?.takeRecords().length ||
      this.#element.getAttribute(this.#attribute) !== 'true'
    ) {
      this.#write();
    }
  }

  remove(): void {
    this.renew();
    this.#observer?.disconnect();
    uncover(this.#element, this.#attribute);
    if (this.#attribute === 'aria-disabled') {
      dropCopies(this.#element);
    }
  }

  /** Notes the attribute's value as the app's wish, and writes the lock over it. */
  #write(): void {
    const wish = this.#element.getAttribute(this.#attribute);
    this.#element.setAttribute(noteOf(this.#attribute), wish === null ? '' : `=${wish}`);
    this.#element.setAttribute(this.#attribute, 'true');
    this.#observer?.takeRecords();
  }
}

/** Gives an element the app's own value back, if a cover has noted one. */
export function uncover(element: Element, attribute: string = attributeOf(element)): void {
  const wish = element.getAttribute(noteOf(attribute));
  if (wish === null) {
    return;
  }
  element.removeAttribute(noteOf(attribute));
  if (wish) {
    element.setAttribute(attribute, wish.slice(1));
  } else {
    element.removeAttribute(attribute);
  }
}

/** A web component may copy its host's ARIA to the control inside it, once, as it loads. */
function dropCopies(host: Element): void {
  if (globalThis.customElements?.get(host.localName) && !host.hasAttribute('aria-disabled')) {
    (host.shadowRoot ?? host)
      .querySelectorAll(':is(a,button,input,textarea)[aria-disabled]')
      .forEach((control) => control.removeAttribute('aria-disabled'));
  }
}

function attributeOf(element: Element): string {
  // A menu moves the focus through its items, and would stick at one that cannot take it.
  // Material draws no handle on a switch that was disabled behind its back.
  return element.matches(NATIVE_CONTROL) && !element.matches(`${MENU_ITEM},.mdc-switch`)
    ? 'disabled'
    : 'aria-disabled';
}
