import type { Ending } from './navigation-ends';
import type { Standing } from './watch';

/** How often one exit is tried. Only an app that answers every try with a navigation gets there. */
const MAX_TRIES = 20;

/** A way to end a denial: a navigation to start, or to ask the unauthorized handler for one. */
export type Exit = (() => Promise<unknown>) | 'handler';

/** The progress of ending one denial. */
export class Eviction {
  /** The handler is at work. */
  isAsking = false;
  /** The handler's redirect has yet to be followed. It is, even if access has come back. */
  isRedirectDue = false;
  /** The denial under which the user was held on the page. */
  heldAt: Standing | undefined;
  /** Where the user was held from going. */
  heldFrom: string | undefined;
  /** Whether another navigation has ended since, so that the hold may be over. */
  mayRetry = false;
  /** Every exit has failed, and the app has been told. */
  isReported = false;
  #tries = 0;

  /** @param exits - What is left to try, best first. */
  constructor(readonly exits: Exit[]) {}

  /** The exit to try now, if any. */
  next(): Exit | undefined {
    const isFree = !this.heldAt || (this.mayRetry && this.#tries < MAX_TRIES);
    return isFree && !this.isAsking ? this.exits[0] : undefined;
  }

  /** Takes in how a try ended. Whether it worked is for the router's state to say. */
  tried(ending: Ending, standing: Standing, target?: string): void {
    this.#tries++;
    this.isRedirectDue = this.mayRetry = false;
    if (ending === 'held') {
      this.heldAt = standing;
      this.heldFrom = target;
    } else if (ending === 'over' || this.#tries >= MAX_TRIES) {
      this.exits.shift();
      this.#tries = 0;
      this.heldAt = this.exits.length ? undefined : standing;
    }
  }
}
