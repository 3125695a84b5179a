import { inject, NgZone } from '@angular/core';
import { AttributeCover, uncover } from './attribute-cover';

/** Holds the state: under a strict lock the host is `inert`, which no widget can get around. */
export class InertLock {
  readonly #zone = inject(NgZone);
  #cover: AttributeCover | undefined;

  constructor(private readonly host: Element) {
    // What came with the server's HTML, before the app's bindings write their own value.
    uncover(host, 'inert');
  }

  set(isLocked: boolean): void {
    if (isLocked) {
      this.#cover ??= this.#zone.runOutsideAngular(() => new AttributeCover(this.host, 'inert'));
      this.#cover.renew();
    } else {
      this.#cover?.remove();
      this.#cover = undefined;
    }
  }
}
