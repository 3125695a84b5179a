import { computed, type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { Observable } from 'rxjs';

const LOADS = Symbol();

interface Loads {
  readonly count: WritableSignal<number>;
  /** That count plus another store's, by the other store. */
  readonly sums: WeakMap<Loads, Signal<number>>;
  /** How many of the changes came from outside of validation functions. */
  outside: number;
  /** What a validation function left in the store, if the last change was by one. */
  left?: unknown[];
}

/** A store's stream, which a test's mock may lack. */
type Stream = (Observable<unknown> & { [LOADS]?: Loads }) | undefined;

/** Set while a validation function is on the call stack: what it has written to each store. */
let written: Map<Loads, unknown> | undefined;

/**
 * Runs a validation function, untracked. Its writes count once it returns, and not if they leave
 * a store as the last such function did: they would set each other off for ever.
 */
export function asValidation<T>(run: () => T): T {
  if (written) {
    return untracked(run);
  }
  const stores = (written = new Map<Loads, unknown>());
  try {
    return untracked(run);
  } finally {
    written = undefined;
    stores.forEach((store, loads) => {
      const [left, now] = [loads.left, contentOf(store)];
      if (now.length !== left?.length || now.some((it, at) => it !== left[at])) {
        countChange(loads, now);
      }
    });
  }
}

function contentOf(store: unknown): unknown[] {
  return Object.entries(store ?? {}).flatMap(([name, entry]) =>
    [LOADS, name, (entry as { validationFunction?: unknown })?.validationFunction].flat(),
  );
}

function countChange(loads: Loads, left?: unknown[]): void {
  loads.left = left;
  loads.outside += left ? 0 : 1;
  untracked(() => loads.count.update((it) => it + 1));
}

/** Counts the changes of a store from now on. The count is kept on its stream. */
export function loadsOf(stream: Stream): Loads | undefined {
  if (stream && !stream[LOADS]) {
    stream.subscribe?.((store) => {
      const loads = stream[LOADS];
      // What it replays at once is no change.
      if (loads && !written?.set(loads, store)) {
        countChange(loads);
      }
    });
    stream[LOADS] = { count: signal(0), sums: new WeakMap(), outside: 0 };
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
