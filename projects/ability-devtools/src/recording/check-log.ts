import { type NgZone, signal } from '@angular/core';
import type { Answers } from './answers';
import type { Answer, CheckRow } from './check-row';

const PUBLISH_DELAY = 80;
const MAX_HISTORY = 10;
const NONE: readonly never[] = [];

export type NewRow = Pick<CheckRow, 'key' | 'question' | 'scope' | 'sourceKind' | 'source'>;

/**
 * The bounded list of rows. Checks run inside templates and `computed`, where signals may not be
 * written, so rows are plain objects and the panel hears of them from a timer.
 */
export class CheckLog {
  /** Changes whenever the rows have. */
  readonly version = signal(0);
  readonly paused = signal(false);
  /** Whether rows have been dropped to stay within `maxRows`, since the log was last cleared. */
  hasOverflowed = false;

  readonly #rows = new Map<string, CheckRow>();
  #clock = 0;
  /** Read once for a burst of checks. */
  #now = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDestroyed = false;

  constructor(
    readonly maxRows: number,
    private readonly answers: Answers,
    private readonly zone: NgZone,
  ) {}

  /** A row whose `seen` is greater was asked after this. */
  get clock(): number {
    return this.#clock;
  }

  /** Oldest first. */
  rows(): CheckRow[] {
    this.version();
    this.#trim();
    this.#rows.forEach((row) => this.answers.complete(row.answer));
    return [...this.#rows.values()];
  }

  get(key: string): CheckRow | undefined {
    return this.#rows.get(key);
  }

  add({ key, question, scope, sourceKind, source }: NewRow, answer: Answer): CheckRow {
    const id = ++this.#clock;
    this.publish();
    const row: CheckRow = {
      id,
      key,
      question,
      scope,
      sourceKind,
      source,
      answer,
      count: 1,
      sites: NONE,
      history: NONE,
      stale: false,
      gone: false,
      seen: id,
      order: id,
      at: this.#now,
    };
    this.#rows.set(key, row);
    // A burst may overshoot the cap. Trimming at each new row would drop the very rows that the
    // rest of the burst is about to repeat.
    if (this.#rows.size >= 2 * this.maxRows) {
      this.#trim();
    }
    return row;
  }

  /** Gives a row its real key, if it was filed before the scope's abilities were known. */
  claim(earlyKey: string, key: string): CheckRow | undefined {
    const row = this.#rows.get(earlyKey);
    if (!row || row.question.index) {
      return undefined;
    }
    this.#rows.delete(earlyKey);
    this.#rows.set((row.key = key), row);
    return row;
  }

  repeat(row: CheckRow, answer: Answer): void {
    this.publish();
    if (row.sourceKind === 'guard') {
      row.order = this.#clock + 1;
      row.at = this.#now;
    }
    if (answer !== row.answer && answer.decision.outcome !== row.answer.decision.outcome) {
      row.history = [{ from: row.answer, to: answer }, ...row.history.slice(0, MAX_HISTORY - 1)];
      row.at = this.#now;
    }
    row.answer = answer;
    row.count++;
    row.stale = row.gone = false;
    row.seen = ++this.#clock;
  }

  clear(): void {
    this.hasOverflowed = false;
    this.#rows.forEach((row) => this.#drop(row));
    this.version.update((version) => version + 1);
  }

  /** Lets the panel know soon. The timer runs outside the zone, or it would wake the app. */
  publish(): void {
    if (this.#timer === undefined && !this.#isDestroyed) {
      this.#now = Date.now();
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
      this.hasOverflowed = true;
      const byAge = [...this.#rows.values()].sort((a, b) => a.seen - b.seen);
      byAge.slice(0, excess).forEach((row) => this.#drop(row));
    }
  }

  #drop(row: CheckRow): void {
    this.#rows.delete(row.key);
    row.seen = 0;
  }
}
