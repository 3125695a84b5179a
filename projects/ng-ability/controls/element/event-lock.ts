import { inject, NgZone } from '@angular/core';

/** Holds the state: while it is locked, some events are blocked. */
export class EventLock {
  readonly #zone = inject(NgZone);
  #unblock: (() => void) | undefined;

  /** @param block - Starts to block, and returns what ends that. */
  constructor(private readonly block: () => () => void) {}

  set(isLocked: boolean): void {
    if (isLocked) {
      this.#unblock ??= this.#zone.runOutsideAngular(this.block);
    } else {
      this.#unblock?.();
      this.#unblock = undefined;
    }
  }
}
