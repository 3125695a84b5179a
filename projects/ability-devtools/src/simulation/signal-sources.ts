import { computed, type Signal, untracked } from '@angular/core';
import { type ReactiveNode, SIGNAL } from '@angular/core/primitives/signals';

export interface Sourced<T> {
  readonly value: T;
  /** Every signal that the value rests on, also behind a `computed` that did not have to run. */
  readonly sources: ReadonlySet<ReactiveNode>;
}

export function withSources<T>(run: () => T): Sourced<T> {
  const result = computed(run);
  const value = untracked(result);
  const sources = new Set([nodeOf(result)]);
  for (const node of sources) {
    for (let link = node.producers; link; link = link.nextProducer) {
      sources.add(link.producer);
    }
  }
  return { value, sources };
}

export function nodeOf(signal: Signal<unknown>): ReactiveNode {
  return signal[SIGNAL] as ReactiveNode;
}
