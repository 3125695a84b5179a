import {
  consumerAfterComputation,
  consumerBeforeComputation,
  consumerDestroy,
  consumerPollProducersForChange,
  REACTIVE_NODE,
  type ReactiveNode,
} from '@angular/core/primitives/signals';

/** Whoever must act when a watched signal changes. */
export interface Wakeable {
  wake(): void;
}

/** Wakes them later. No signal may be read at the moment when another one changes. */
export interface WakeScheduler {
  add(sleeper: Wakeable): void;
}

interface WatcherNode extends ReactiveNode {
  sleeper: Wakeable;
  scheduler: WakeScheduler;
}

const WATCHER_NODE = /* @__PURE__ */ (() => ({
  ...REACTIVE_NODE,
  consumerIsAlwaysLive: true,
  consumerMarkedDirty: (node: WatcherNode) => node.scheduler.add(node.sleeper),
}))();

/**
 * Notices when a signal changes that a function has read. It is a node in Angular's signal graph, as
 * a template is. A `computed` and an effect for each row of a table would cost it a third more time.
 */
export class SignalWatcher {
  readonly #node: WatcherNode = Object.create(WATCHER_NODE);

  constructor(sleeper: Wakeable, scheduler: WakeScheduler) {
    this.#node.sleeper = sleeper;
    this.#node.scheduler = scheduler;
  }

  /** Runs a function that writes no signals, and watches those that it reads. */
  track<T>(read: () => T): T {
    // Dirty meanwhile, as a computed is, so that the function cannot set itself off.
    this.#node.dirty = true;
    try {
      return this.#run(read);
    } finally {
      this.#node.dirty = false;
    }
  }

  /** The same for a function that may write signals. If it changes one that it has read, it is woken again. */
  trackEffect(work: () => void): void {
    this.#node.consumerAllowSignalWrites = true;
    this.#node.dirty = false;
    this.#run(work);
  }

  /** Whether a watched signal has another value by now. A `computed` may come out as it was. */
  hasChanged(): boolean {
    this.#node.dirty &&= consumerPollProducersForChange(this.#node);
    return this.#node.dirty;
  }

  destroy(): void {
    consumerDestroy(this.#node);
    this.#node.dirty = false;
  }

  #run<T>(read: () => T): T {
    const outer = consumerBeforeComputation(this.#node);
    try {
      return read();
    } finally {
      consumerAfterComputation(this.#node, outer);
    }
  }
}
