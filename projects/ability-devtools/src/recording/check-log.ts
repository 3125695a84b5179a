import { type NgZone, signal } from '@angular/core';
import type { Answer, CheckRow } from './check-row';

const PUBLISH_DELAY = 80;

export type NewRow = Pick<CheckRow, 'key' | 'question' | 'scope' | 'sourceKind' | 'source'>;

/**
 * The bounded list of rows. Checks run inside templates and `computed`, where signals may not be
 * written, so rows are plain objects and the panel hears of them from a timer.
 */
export class CheckLog {
  /** Changes whenever the rows have. */
  readonly version = signal(0);
  readonly paused = signal(false);

  readonly #rows = new Map<string, CheckRow>();
  #clock = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDestroyed = false;

  constructor(
    private readonly maxRows: number,
    private readonly zone: NgZone,
  ) {}

  /** Oldest first. */
  rows(): CheckRow[] {
    this.version();
    this.#trim();
    return [...this.#rows.values()];
  }

  get(key: string): CheckRow | undefined {
    return this.#rows.get(key);
  }

  add({ key, question, scope, sourceKind, source }: NewRow, answer: Answer): void {
    const id = ++this.#clock;
    this.#rows.set(key, {
      id,
      key,
      question,
      scope,
      sourceKind,
      source,
      answer,
      count: 1,
      previous: undefined,
      stale: false,
      seen: id,
    });
    // A burst may overshoot the cap. Trimming at each new row would drop the very rows that the
    // rest of the burst is about to repeat.
    if (this.#rows.size >= 2 * this.maxRows) {
      this.#trim();
    }
    this.publish();
  }

  repeat(row: CheckRow, answer: Answer): void {
    if (answer.decision.outcome !== row.answer.decision.outcome) {
      row.previous = row.answer.decision.outcome;
    }
    row.answer = answer;
    row.count++;
    row.stale = false;
    row.seen = ++this.#clock;
    this.publish();
  }

  clear(): void {
    this.#rows.clear();
    this.version.update((version) => version + 1);
  }

  /** Lets the panel know soon. The timer runs outside the zone, or it would wake the app. */
  publish(): void {
    if (this.#timer === undefined && !this.#isDestroyed) {
      this.#timer = this.zone.runOutsideAngular(() =>
        setTimeout(() => {
          this.#timer = undefined;
          this.#trim();
          this.version.update((version) => version + 1);
        }, PUBLISH_DELAY),
      );
    }
  }

  destroy(): void {
    this.#isDestroyed = true;
    clearTimeout(this.#timer);
  }

  #trim(): void {
    const excess = this.#rows.size - this.maxRows;
    if (excess > 0) {
      const byAge = [...this.#rows.values()].sort((a, b) => a.seen - b.seen);
      byAge.slice(0, excess).forEach((row) => this.#rows.delete(row.key));
    }
  }
}
