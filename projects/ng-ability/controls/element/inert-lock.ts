import { AttributeCover, uncover } from './attribute-cover';
import { EventLock } from './event-lock';

const PRESSES = 'pointerdown pointerup mousedown mouseup click auxclick dblclick'.split(' ');

/** Holds the state: under a strict lock the host is `inert`, which no widget can get around. */
export class InertLock {
  #cover: AttributeCover | undefined;
  readonly #lock = new EventLock(() => {
    const cover = (this.#cover = new AttributeCover(this.host, 'inert'));
    const unblock = blockFallThrough(this.host);
    return () => {
      unblock();
      cover.remove();
      this.#cover = undefined;
    };
  });

  constructor(private readonly host: Element) {
    // What came with the server's HTML, before the app's bindings write their own value.
    uncover(host, 'inert');
  }

  set(isLocked: boolean): void {
    this.#lock.set(isLocked);
    this.#cover?.renew();
  }

  /** The host stays inert while it animates out. */
  destroy(): void {
    const wasLocked = !!this.#cover;
    this.set(false);
    if (wasLocked) {
      this.host.setAttribute('inert', '');
    }
  }
}

/** A press on an inert element lands on what is around it, such as a clickable row. */
function blockFallThrough(host: Element): () => void {
  const listener = (event: Event): void => {
    const { target, clientX: x, clientY: y } = event as MouseEvent;
    if (target instanceof Node && target.contains(host)) {
      const { left, right, top, bottom } = host.getBoundingClientRect();
      if (x > left && x < right && y > top && y < bottom) {
        event.stopImmediatePropagation();
        if (event.type.endsWith('click')) {
          event.preventDefault();
        }
      }
    }
  };
  const page = host.ownerDocument;
  PRESSES.forEach((type) => page.addEventListener(type, listener, true));
  return () => PRESSES.forEach((type) => page.removeEventListener(type, listener, true));
}
