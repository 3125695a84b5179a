import { Injectable } from '@angular/core';
import { AttributeCover, uncover } from './attribute-cover';

/** Gives an element one cover however many locks bear on it, until the last of them lifts. */
@Injectable({ providedIn: 'root' })
export class Covers {
  readonly #covers = new WeakMap<Element, { cover: AttributeCover; locks: number }>();

  add(element: Element): void {
    const entry = this.#covers.get(element) ?? { cover: new AttributeCover(element), locks: 0 };
    entry.locks++;
    this.#covers.set(element, entry);
  }

  renew(element: Element): void {
    this.#covers.get(element)?.cover.renew();
  }

  remove(element: Element): void {
    const entry = this.#covers.get(element);
    if (entry && --entry.locks === 0) {
      this.#covers.delete(element);
      entry.cover.remove();
    }
  }

  /** Takes off a cover that came with the server's HTML. */
  removeStale(element: Element): void {
    if (!this.#covers.has(element)) {
      uncover(element);
    }
  }
}
