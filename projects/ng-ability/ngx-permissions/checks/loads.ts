import { type Signal, signal, untracked } from '@angular/core';
import type { Observable } from 'rxjs';

const LOADS = Symbol();

/** Counts the changes of a store. The count is kept on its stream, which a test's mock may lack. */
export function loadsOf(
  stream: (Observable<unknown> & { [LOADS]?: Signal<number> }) | undefined,
): number {
  if (stream && !stream[LOADS]) {
    let count = -1;
    const loads = signal(0);
    // It replays what it has, which is no change.
    stream.subscribe?.(() => untracked(() => loads.set(++count)));
    stream[LOADS] = loads;
  }
  return stream?.[LOADS]!() ?? 0;
}
