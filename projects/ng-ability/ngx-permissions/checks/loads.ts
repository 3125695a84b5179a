import { computed, type Signal, signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';

const LOADS = Symbol();

interface Loads {
  readonly count: Signal<number>;
  /** That count plus another store's, by the other store. */
  readonly sums: WeakMap<Loads, Signal<number>>;
  /** How many of the changes came from outside of validation functions. */
  outside: number;
  /** What a validation function left in the store, if the last change was by one. */
  left?: unknown[];
}

/** A store's stream, which a test's mock may lack. */
type Stream = (Observable<unknown> & { [LOADS]?: Loads }) | undefined;

/** Set while a validation function is on the call stack. */
let isValidating = false;

/** Runs a validation function. Untracked, as they were written: they may write signals, and start requests. */
export function asValidation<T>(run: () => T): T {
  const outer = isValidating;
  isValidating = true;
  try {
    return untracked(run);
  } finally {
    isValidating = outer;
  }
}

/** Counts the changes of a store from now on. The count is kept on its stream. */
export function loadsOf(stream: Stream): Loads | undefined {
  if (stream && !stream[LOADS]) {
    const count = signal(0);
    // What it replays at once is no change.
    stream.subscribe?.((store) => {
      if (stream[LOADS] && isChange(stream[LOADS], store)) {
        untracked(() => count.update((it) => it + 1));
      }
    });
    stream[LOADS] = { count, sums: new WeakMap(), outside: 0 };
  }
  return stream?.[LOADS];
}

/** Validation functions that write the same again change nothing, or they would set each other off for ever. */
function isChange(loads: Loads, store: unknown): boolean {
  const { left } = loads;
  if (!isValidating) {
    loads.outside++;
    loads.left = undefined;
    return true;
  }
  const now = (loads.left = Object.entries(store ?? {}).flatMap(([name, entry]) =>
    [LOADS, name, (entry as { validationFunction?: unknown })?.validationFunction].flat(),
  ));
  return now.length !== left?.length || now.some((it, at) => it !== left[at]);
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
