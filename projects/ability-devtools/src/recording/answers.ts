import type { AbilityDecision, ɵObservedCheck } from 'ng-ability';
import type { Answer, Held } from './check-row';
import { isObject } from './questions';
import { clip, type Json, type Snapshots } from './snapshots';

/** Turns a run of the evaluator into a record that holds on to none of the app's data. */
export class Answers {
  /** A user is copied once per task, not once per check. */
  #users: WeakMap<object, Json> | undefined;
  /** For things that are asked about again: making or reading a WeakRef costs more than a lookup. */
  readonly #held = new WeakMap<object, Held>();

  constructor(
    private readonly snapshots: Snapshots,
    private readonly later: (task: () => void) => void,
  ) {}

  of(
    check: ɵObservedCheck,
    decision: AbilityDecision,
    simulated: Answer['simulated'],
    before?: Answer,
  ): Answer {
    const { subject, thing, trace } = check;
    const received = thing === undefined && typeof subject === 'object' ? subject : thing;
    const hasFailed = decision.outcome === 'failed';
    return {
      decision: hasFailed ? { ...decision, error: undefined } : decision,
      error: hasFailed ? this.#describe(decision.error) : undefined,
      trace: keepTrace(trace, before?.trace),
      user: 'user' in trace ? this.#user(trace.user) : undefined,
      thing: received === undefined ? undefined : this.snapshots.take(received),
      simulated,
      subjectRef: this.#hold(subject, !!before),
      thingRef: thing === undefined ? undefined : this.#hold(thing, !!before),
    };
  }

  #hold(value: unknown, isRepeat: boolean): Held {
    if (!isObject(value)) {
      return { deref: () => value };
    }
    const held = this.#held.get(value) ?? new WeakRef(value);
    if (isRepeat) {
      this.#held.set(value, held);
    }
    return held;
  }

  #user(user: unknown): Json {
    if (!isObject(user)) {
      return this.snapshots.take(user);
    }
    if (!this.#users) {
      this.#users = new WeakMap();
      this.later(() => (this.#users = undefined));
    }
    const snapshot = this.#users.get(user) ?? this.snapshots.take(user);
    this.#users.set(user, snapshot);
    return snapshot;
  }

  #describe(error: unknown): string {
    return clip(
      error instanceof Error
        ? `${error.name}: ${error.message}`
        : JSON.stringify(this.snapshots.take(error)),
      1000,
    );
  }
}

/** Most repeats take the same path. Keeping the old copy spares the garbage collector. */
function keepTrace(
  { asked, attempts }: Answer['trace'],
  before?: Answer['trace'],
): Answer['trace'] {
  return before?.asked.length === asked.length &&
    before.attempts.length === attempts.length &&
    before.asked.every((registration, step) => registration === asked[step]) &&
    before.attempts.every(
      ({ key, predicate }, step) =>
        key === attempts[step].key && predicate === attempts[step].predicate,
    )
    ? before
    : { asked, attempts };
}
