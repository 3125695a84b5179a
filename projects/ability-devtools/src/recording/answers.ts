import type { AbilityDecision, ɵObservedCheck } from 'ng-ability';
import type { Answer, Held } from './check-row';
import { isObject } from './questions';
import { clip, type Json, type Snapshots } from './snapshots';

/** Turns a run of the evaluator into a record that holds on to none of the app's data. */
export class Answers {
  /** A user is copied once per task, not once per check. */
  #users: WeakMap<object, Json> | undefined;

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
      trace: { asked: trace.asked, attempts: trace.attempts },
      user: 'user' in trace ? this.#user(trace.user) : undefined,
      thing: received === undefined ? undefined : this.snapshots.take(received),
      simulated,
      subjectRef: hold(subject, before?.subjectRef),
      thingRef: thing === undefined ? undefined : hold(thing, before?.thingRef),
    };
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

function hold(value: unknown, before: Held | undefined): Held {
  if (before && before.deref() === value) {
    return before;
  }
  return isObject(value) ? new WeakRef(value) : { deref: () => value };
}
