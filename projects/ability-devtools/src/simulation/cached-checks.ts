import { signal, untracked, type WritableSignal } from '@angular/core';
import type { ReactiveNode } from '@angular/core/primitives/signals';
import { nodeOf } from './signal-sources';

/** The app's `computed`s that make a check. Each reads a signal of ours, by which it can be expired alone. */
export class CachedChecks {
  readonly #byConsumer = new WeakMap<ReactiveNode, WritableSignal<number>>();
  readonly #byNode = new WeakMap<ReactiveNode, WritableSignal<number>>();

  /** Call it while the consumer runs. */
  mark(consumer: ReactiveNode): void {
    let marker = this.#byConsumer.get(consumer);
    if (!marker) {
      marker = untracked(() => signal(0));
      this.#byConsumer.set(consumer, marker);
      this.#byNode.set(nodeOf(marker), marker);
    }
    marker();
  }

  isMarker(node: ReactiveNode): boolean {
    return this.#byNode.has(node);
  }

  expire(markers: Iterable<ReactiveNode>): void {
    for (const node of markers) {
      this.#byNode.get(node)?.update((count) => count + 1);
    }
  }
}

export function isCache(consumer: ReactiveNode | null): consumer is ReactiveNode {
  return consumer?.kind === 'computed' || consumer?.kind === 'linkedSignal';
}
