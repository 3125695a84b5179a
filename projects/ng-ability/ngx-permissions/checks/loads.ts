import { computed, type Signal, signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';

const LOADS = Symbol();

interface Loads {
  readonly count: Signal<number>;
  /** That count plus another store's, by the other store. */
  readonly sums: WeakMap<Loads, Signal<number>>;
}

/** A store's stream, which a test's mock may lack. */
type Stream = (Observable<unknown> & { [LOADS]?: Loads }) | undefined;

/** Counts the changes of a store from now on. The count is kept on its stream. */
export function loadsOf(stream: Stream): Loads | undefined {
  if (stream && !stream[LOADS]) {
    const count = signal(0);
    // What it replays at once is no change.
    stream.subscribe?.(() => stream[LOADS] && untracked(() => count.update((it) => it + 1)));
    stream[LOADS] = { count, sums: new WeakMap() };
  }
  return stream?.[LOADS];
}

/** One signal for all who follow the same two stores: a second link for each row shows in the benchmark. */
export function loadsOfBoth(first: Stream, second: Stream): () => number {
  const one = loadsOf(first);
  const other = loadsOf(second);
  if (!one || !other) {
    return (one ?? other)?.count ?? (() => 0);
  }
  let sum = one.sums.get(other);
  if (!sum) {
    one.sums.set(other, (sum = computed(() => one.count() + other.count())));
  }
  return sum;
}
