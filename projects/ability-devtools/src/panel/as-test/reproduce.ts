import type { AbilityDecision } from 'ng-ability';
import type { Inspector } from '../../inspector';
import type { Explanation, NestedCheck } from '../../recording/check-row';
import { inquiryOf, type Probe } from '../../recording/prober';
import { isObject, isRecord } from '../../snapshots/json';
import { identifierOf, type Literal, toLiteral } from './to-literal';

/** A check in values that can be written down. */
export interface Reproduction {
  readonly user: Literal;
  readonly subject: Literal;
  readonly thing: Literal | undefined;
  readonly expected: AbilityDecision;
  /** What, as written, does not give that decision. */
  readonly lacking: readonly ('user' | 'thing')[];
  /** Whether the abilities read signals beside the context's. */
  readonly readsState: boolean;
}

type Arguments = readonly [subject: Literal, thing?: Literal];

/** Finds the plainest values for which the real abilities decide as they did, by trying them. */
export function reproduce(row: Explanation, { prober, mask }: Inspector): Reproduction {
  const { answer, scope } = row;
  const live = inquiryOf(row);
  // The app may have changed its objects since, or let go of them.
  const recorded = {
    subject:
      answer.thingRef || answer.thing === undefined
        ? answer.subjectRef.deref()
        : like(live?.subject, answer.thing),
    thing: answer.thingRef && like(live?.thing, answer.thing),
  };
  const ask = (user: unknown, subject: unknown, thing: unknown): Probe | undefined =>
    prober.probe(
      { scope, action: row.question.action, subject, thing },
      { user, isAnywhere: true },
    );
  const liveUser = answer.user?.ref.deref() ?? answer.user?.long ?? null;
  const original = ask(liveUser, (live ?? recorded).subject, (live ?? recorded).thing);
  // A spec runs the real abilities, which know of no force.
  const expected = (answer.simulated === 'forced' && original?.answer.decision) || answer.decision;
  const expectedNested =
    (answer.simulated === 'forced' && original?.answer.nested) || answer.nested;
  const agrees = (user: unknown, subject: unknown, thing: unknown): boolean => {
    const { decision, nested = [] } = ask(user, subject, thing)?.answer ?? {};
    return (
      // Neither of these can be tried.
      !!answer.server ||
      (expected.outcome === 'pending' && !expected.ability) ||
      (decision?.outcome === expected.outcome &&
        decision.ability === expected.ability &&
        // Or a nested check that no longer matches would pass for its ability's no.
        takeOnePath(nested, expectedNested))
    );
  };
  const versions = [liveUser, like(liveUser, answer.user?.long ?? null)].flatMap((user) =>
    [live ?? recorded, recorded].map(({ subject, thing }) => ({ user, subject, thing })),
  );
  const real =
    versions.find(({ user, subject, thing }) => agrees(user, subject, thing)) ?? versions[0];
  const realUser = real.user;

  const write = (value: unknown, keepsClasses: boolean): Literal =>
    typeof value === 'function'
      ? { code: identifierOf(value), value, needs: [identifierOf(value)] }
      : toLiteral(value, mask, keepsClasses);
  // The subject picks the ability, so it keeps its class. A thing beside it may do without.
  const asAsked = (keepsClasses: boolean): Arguments =>
    real.thing === undefined
      ? [write(real.subject, true)]
      : [write(real.subject, true), write(real.thing, keepsClasses)];
  const received = real.thing ?? (typeof real.subject === 'object' ? real.subject : undefined);

  const users = [write(realUser, false), write(realUser, true)];
  const choices = [asAsked(false), asAsked(true)];
  const fits = (user: unknown) => (it: Arguments) => agrees(user, it[0].value, it[1]?.value);
  const user = users.find(({ value }) => agrees(value, real.subject, real.thing));
  const chosen = choices.find(fits(user ? user.value : realUser));
  const [subject, thing] = chosen ?? asAsked(true);
  return {
    user: user ?? users[0],
    subject,
    thing,
    expected,
    lacking: [
      ...(user ? [] : ['user' as const]),
      ...(chosen || received === undefined ? [] : ['thing' as const]),
    ],
    readsState:
      (original?.signals.length ?? 0) > (ask(realUser, null, undefined)?.signals.length ?? 0),
  };
}

function takeOnePath(one: readonly NestedCheck[], other: readonly NestedCheck[]): boolean {
  // A computed that has its value makes no check, so one run may show more than another.
  return (
    one.length !== other.length ||
    one.every(
      ({ decision, nested }, at) =>
        decision.outcome === other[at].decision.outcome &&
        decision.ability === other[at].decision.ability &&
        takeOnePath(nested, other[at].nested),
    )
  );
}

/** A snapshot, as an instance of its original's class. */
function like(original: unknown, snapshot: unknown): unknown {
  return isObject(original) && isRecord(snapshot)
    ? Object.setPrototypeOf({ ...snapshot }, Object.getPrototypeOf(original))
    : snapshot;
}
