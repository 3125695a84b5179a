import type { AbilityDecision } from 'ng-ability';
import { isObject, isSameJson, type Json } from '../snapshots/json';
import type { Mask } from '../snapshots/mask';
import { LONG, SHORT, TOP_LEVEL, type Snapshots } from '../snapshots/snapshots';
import { Allowance } from './allowance';
import type { Answer, Held, NestedCheck, Run, UserCopy } from './check-row';
import { rootCause } from './root-cause';

/** Turns a run of the evaluator into a record that holds on to none of the app's data. */
export class Answers {
  /** A user is copied once per task, not once per check. */
  readonly #users = new WeakMap<object, { copy: UserCopy; task: number }>();
  /** For copying an object again, in case it was changed in place. */
  readonly #recopies: Allowance;
  /** For copying all of a thing at once. In a long list, the others wait until they are looked at. */
  readonly #deepCopies: Allowance;
  #trace: Answer['trace'] | undefined;
  #primitiveUser: UserCopy | undefined;
  #task = 0;

  constructor(
    private readonly snapshots: Snapshots,
    private readonly mask: Mask,
    private readonly later: (task: () => void) => void,
  ) {
    this.#recopies = new Allowance(20, later);
    this.#deepCopies = new Allowance(200, later);
  }

  /** Gives `before` back if nothing differs, as on most renders. */
  of({ check, decision, nested, simulated, simulation, server }: Run, before?: Answer): Answer {
    const { subject, thing, trace } = check;
    const isNews = !!before && before.decision.outcome !== decision.outcome;
    const mayRecopy = !!before && this.#recopies.take();
    const user = 'user' in trace ? this.#user(trace.user, isNews && mayRecopy) : undefined;
    const subjectRef = hold(subject, before?.subjectRef);
    const thingRef = thing === undefined ? undefined : hold(thing, before?.thingRef);
    const isSameObject = before?.subjectRef === subjectRef && before.thingRef === thingRef;
    // Where the user does not explain a new outcome, the thing may.
    const keepsCopy = isSameObject && !mayRecopy && !(isNews && user === before.user);
    const isTopLevel = keepsCopy ? before.isTopLevel : !before && !this.#deepCopies.take();
    const received = thing === undefined && typeof subject === 'object' ? subject : thing;
    const copy = keepsCopy ? before.thing : this.#thing(received, isTopLevel, before);

    if (
      isSameObject &&
      before.thing === copy &&
      before.user === user &&
      before.simulated === simulated &&
      before.simulation === simulation &&
      before.server?.notes[0] === server?.notes[0] &&
      isSameDecision(before.decision, decision) &&
      areSameChecks(before.nested, nested)
    ) {
      return before;
    }
    return {
      decision: withoutError(decision),
      reason:
        decision.reason === undefined ? undefined : this.mask.text(String(decision.reason), 1000),
      error: decision.outcome === 'failed' ? this.#describe(decision.error) : undefined,
      cause: nested.length ? rootCause(decision, nested, this.mask) : undefined,
      trace: (this.#trace = keepTrace(trace, this.#trace)),
      nested,
      server,
      user,
      thing: copy,
      isTopLevel,
      simulated,
      simulation,
      subjectRef,
      thingRef,
    };
  }

  /** Copies the rest of a thing, if the app still has it and its top level is as it was. */
  complete(answer: Answer): void {
    if (answer.isTopLevel) {
      answer.isTopLevel = false;
      const thing = (answer.thingRef ?? answer.subjectRef).deref();
      if (isObject(thing) && isSameJson(this.snapshots.take(thing, TOP_LEVEL), answer.thing)) {
        answer.thing = this.snapshots.take(thing);
      }
    }
  }

  #thing(thing: unknown, isTopLevel: boolean, before: Answer | undefined): Json | undefined {
    const copy =
      thing === undefined ? undefined : this.snapshots.take(thing, isTopLevel ? TOP_LEVEL : SHORT);
    return before && isSameJson(copy, before.thing) ? before.thing : copy;
  }

  #user(user: unknown, mustCopy: boolean): UserCopy {
    if (!isObject(user)) {
      const last = this.#primitiveUser;
      return last && last.ref.deref() === user
        ? last
        : (this.#primitiveUser = this.#copyUser(user));
    }
    const known = this.#users.get(user);
    if (known?.task === this.#task && !mustCopy) {
      return known.copy;
    }
    const fresh = this.#copyUser(user);
    const copy = known && isSameJson(known.copy.long, fresh.long) ? known.copy : fresh;
    this.#users.set(user, { copy, task: this.#task });
    this.later(() => this.#task++);
    return copy;
  }

  #copyUser(user: unknown): UserCopy {
    return {
      short: this.snapshots.take(user),
      long: this.snapshots.take(user, LONG),
      ref: hold(user),
    };
  }

  #describe(error: unknown): string {
    return this.mask.text(
      error instanceof Error
        ? `${error.name}: ${error.message}`
        : JSON.stringify(this.snapshots.take(error)),
      1000,
    );
  }
}

/** The rows of a list mostly take one path. Sharing it spares the garbage collector. */
function keepTrace(
  { asked, attempts }: Answer['trace'],
  before?: Answer['trace'],
): Answer['trace'] {
  const isSame =
    before?.asked.length === asked.length &&
    before.attempts.length === attempts.length &&
    before.asked.every((registration, step) => registration === asked[step]) &&
    before.attempts.every(
      ({ index, key, predicate }, step) =>
        index === attempts[step].index &&
        key === attempts[step].key &&
        predicate === attempts[step].predicate,
    );
  return isSame ? before : { asked, attempts };
}

function hold(value: unknown, before?: Held): Held {
  if (before && before.deref() === value) {
    return before;
  }
  return isObject(value) ? new WeakRef(value) : { deref: () => value };
}

export function withoutError(decision: AbilityDecision): AbilityDecision {
  return decision.error === undefined ? decision : { ...decision, error: undefined };
}

/** A failure is never the same: it may have another error. */
export function isSameDecision(one: AbilityDecision, other: AbilityDecision): boolean {
  return (
    one.outcome === other.outcome &&
    one.outcome !== 'failed' &&
    one.ability === other.ability &&
    one.matcher === other.matcher &&
    one.reason === other.reason
  );
}

function areSameChecks(one: readonly NestedCheck[], other: readonly NestedCheck[]): boolean {
  return (
    one === other ||
    (one.length === other.length &&
      one.every(
        ({ question, decision, nested }, at) =>
          question.key === other[at].question.key &&
          isSameDecision(decision, other[at].decision) &&
          areSameChecks(nested, other[at].nested),
      ))
  );
}
