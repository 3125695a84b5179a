import {
  consumerAfterComputation,
  consumerBeforeComputation,
  consumerDestroy,
  consumerPollProducersForChange,
  REACTIVE_NODE,
  type ReactiveNode,
} from '@angular/core/primitives/signals';

/**
 * Notices when a signal changes that a function has read. It is a node in Angular's signal graph, as
 * a template is. A `computed` and an effect for each row of a table would cost it a third more time.
 */
export class SignalWatcher {
  readonly #node: ReactiveNode;

  /** @param notify - Called when a watched signal may have changed. No signal may be read at that moment. */
  constructor(notify: () => void) {
    this.#node = Object.assign(Object.create(REACTIVE_NODE), {
      consumerIsAlwaysLive: true,
      consumerMarkedDirty: notify,
    });
  }

  /**
   * Runs a function, and watches the signals that it reads.
   *
   * @param isEffect - It may write signals, and is notified if it changes one that it has read.
   */
  track<T>(read: () => T, isEffect = false): T {
    const node = this.#node;
    node.consumerAllowSignalWrites = isEffect;
    // A node that is dirty is not notified.
    node.dirty = !isEffect;
    const outer = consumerBeforeComputation(node);
    try {
      return read();
    } finally {
      consumerAfterComputation(node, outer);
      node.dirty &&= isEffect;
    }
  }

  /** Whether a watched signal has another value by now. A `computed` may come out as it was. */
  hasChanged(): boolean {
    return (this.#node.dirty &&= consumerPollProducersForChange(this.#node));
  }

  destroy(): void {
    consumerDestroy(this.#node);
    this.#node.dirty = false;
  }
}
