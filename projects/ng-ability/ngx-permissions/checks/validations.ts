import { type Signal, signal, untracked } from '@angular/core';
import { type Holdings, loadsIn, outsideLoadsIn } from './holdings';
import { asValidation } from './loads';
import { endlessValidation, MAX_RESTARTS, validate, type Validity } from './validation';

/** `undefined` while a validation function is at work. */
export type Answer = Validity | undefined;

/** Outdated answers of one function, in a row. After a rest, the next one starts a new row. */
interface Streak {
  readonly times: number;
  readonly until: number;
}

const REST_MS = 1000;

function lengthOf(streak: Streak | undefined): number {
  return streak && Date.now() < streak.until ? streak.times : 0;
}

/** The answers of one asker's validation functions. One holds only while the stores do not change. */
export class Validations {
  readonly #loads: () => number;
  #answeredAt: number | undefined;
  readonly #answers = new Map<string, Signal<Answer>>();
  readonly #running = new Set<Promise<unknown>>();
  /** How often each function has changed a store itself, since that load from outside. */
  readonly #writes = new Map<string, Streak & { readonly since: number }>();
  /** How many answers of each, one after the other, came too late. */
  readonly #late = new Map<string, Streak>();

  /** @param isShared - It serves whoever asks, so it keeps only what it had to wait for. */
  constructor(
    private readonly holdings: Holdings,
    private readonly isShared: boolean,
  ) {
    this.#loads = loadsIn(holdings);
  }

  /** The functions that are at work, and whose answers will count. */
  running(): Promise<unknown>[] {
    untracked(() => this.#dropOutdated());
    return [...this.#running];
  }

  answer(key: string, run: () => unknown): Answer {
    this.#dropOutdated();
    if (!this.#answers.has(key)) {
      const since = outsideLoadsIn(this.holdings);
      const writes = this.#writes.get(key);
      const times = writes?.since === since ? lengthOf(writes) : 0;
      const result =
        times < MAX_RESTARTS ? asValidation(() => validate(run)) : { error: endlessValidation() };
      if (this.#dropOutdated()) {
        // It outdated its own answer, so the whole rule is looked up again in a moment.
        // The `false` only wakes the asker: it is not kept, so nobody reads it.
        this.#writes.set(key, { times: times + 1, until: Date.now() + REST_MS, since });
        return this.#waitFor(Promise.resolve(false))();
      }
      if (this.isShared && !(result instanceof Promise)) {
        return result;
      }
      this.#answers.set(key, result instanceof Promise ? this.#later(key, result) : signal(result));
    }
    return this.#answers.get(key)!();
  }

  #dropOutdated(): boolean {
    const isOutdated = this.#loads() !== this.#answeredAt;
    if (isOutdated) {
      this.#answeredAt = this.#loads();
      this.#answers.clear();
      this.#running.clear();
    }
    return isOutdated;
  }

  /** What shows stays during a wait. So a wait that starts over and over is a failure until it ends. */
  #later(key: string, result: Promise<Validity>): Signal<Answer> {
    const [load, start, late] = [this.#answeredAt, Date.now(), lengthOf(this.#late.get(key))];
    void result.then(() => {
      // The next run may be under way already, and take as long as this one.
      const until = Date.now() + (Date.now() - start) + REST_MS;
      this.#late.set(key, { times: this.#loads() === load ? 0 : late + 1, until });
    });
    return this.#waitFor(result, late < MAX_RESTARTS ? undefined : { error: endlessValidation() });
  }

  #waitFor(result: Promise<Validity>, meanwhile?: Answer): Signal<Answer> {
    const answer = signal(meanwhile);
    const done: Promise<unknown> = result.then(
      (it) => (this.#running.delete(done), answer.set(it)),
    );
    this.#running.add(done);
    return answer;
  }
}
