import { DestroyRef, inject } from '@angular/core';
import { type NgAbilityError, ɵcreateDecision } from 'ng-ability/policy';
import type { Entry } from './entry';

const FIRST_DELAY = 1000;
/** After these, only a check that runs anyway tries again, so that an idle app comes to rest. */
const TIMED_RETRIES = 5;

/** Fails questions, and says when they may be asked again. */
export class Retries {
  readonly #timers = new Set<ReturnType<typeof setTimeout>>();

  /** @param grace - How long a failure outlasts its back-off. */
  constructor(private readonly grace: number) {
    inject(DestroyRef).onDestroy(() => this.#timers.forEach((timer) => clearTimeout(timer)));
  }

  fail(entries: readonly Entry[], error: NgAbilityError): void {
    const failure = ɵcreateDecision('failed', undefined, undefined, undefined, error);
    const failures = entries.reduce((most, entry) => Math.max(most, entry.failures), 0) + 1;
    // With jitter, so that the clients of one outage do not all come back at once.
    const delay =
      FIRST_DELAY * 2 ** Math.min(failures - 1, TIMED_RETRIES) * (1 - Math.random() / 4);
    const dueAt = Date.now() + delay;
    const failureEndsAt = dueAt + this.grace;
    for (const entry of entries) {
      const isNews = !entry.failure;
      Object.assign(entry, { answer: undefined, failure, failures, dueAt, failureEndsAt });
      if (ngDevMode && entry.note) {
        entry.note.answeredAt = undefined;
      }
      if (isNews) {
        entry.wake();
      }
    }

    if (failures <= TIMED_RETRIES) {
      const timer = setTimeout(() => {
        this.#timers.delete(timer);
        for (const entry of entries.filter(
          (it) => it.isWatched && it.failure === failure && !it.place,
        )) {
          entry.dueAt = 0;
          entry.wake();
        }
      }, delay);
      this.#timers.add(timer);
    }
  }
}
