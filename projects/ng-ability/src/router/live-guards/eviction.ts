import type { Ending } from './navigation-ends';
import type { Standing } from './watch';

/** How often one exit is tried. Only an app that answers every try with a navigation gets there. */
const MAX_TRIES = 20;

/** Starts a navigation that may end a denial. */
export type Exit = () => Promise<unknown>;

/** The progress of ending one denial. */
export class Eviction {
  /** What is left to try, best first. Absent while the handler is at work. */
  exits: Exit[] | undefined;
  /** The handler's redirect has yet to be followed. It is, even if access has come back. */
  isRedirectDue = false;
  /** The denial under which the user was held on the page. */
  heldAt: Standing | undefined;
  /** Whether another navigation has ended since, so that the hold may be over. */
  mayRetry = false;
  #tries = 0;

  constructor(exits?: Exit[]) {
    this.exits = exits;
  }

  /** The exit to try now, if any. */
  next(): Exit | undefined {
    return !this.heldAt || (this.mayRetry && this.#tries < MAX_TRIES) ? this.exits?.[0] : undefined;
  }

  /** Takes in how a try ended. Whether it worked is for the router's state to say. */
  tried(ending: Ending, standing: Standing): void {
    this.#tries++;
    this.isRedirectDue = this.mayRetry = false;
    if (ending === 'held') {
      this.heldAt = standing;
    } else if (ending === 'over' || this.#tries >= MAX_TRIES) {
      this.exits!.shift();
      this.#tries = 0;
      this.heldAt = this.exits!.length ? undefined : standing;
    }
  }
}
