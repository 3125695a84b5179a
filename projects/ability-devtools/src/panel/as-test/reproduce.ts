import { type AbilityDecision, ɵfindAbility } from 'ng-ability';
import { matchersBeside } from '../../identity/questions';
import type { Inspector } from '../../inspector';
import type { Explanation } from '../../recording/check-row';
import { inquiryOf, type Probe } from '../../recording/prober';
import { isObject } from '../../snapshots/json';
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
  const real = inquiryOf(row) ?? {
    scope,
    action: row.question.action,
    subject: answer.subjectRef.deref() ?? (answer.thingRef ? undefined : answer.thing),
    thing: answer.thingRef && answer.thing,
  };
  const realUser = answer.user?.ref.deref() ?? answer.user?.long ?? null;
  const ask = (user: unknown, subject: unknown, thing: unknown): Probe | undefined =>
    prober.probe({ ...real, subject, thing }, { user, isAnywhere: true });
  const original = ask(realUser, real.subject, real.thing);
  // A spec runs the real abilities, which know of no force.
  const expected = (answer.simulated === 'forced' && original?.answer.decision) || answer.decision;
  const agrees = (user: unknown, subject: unknown, thing: unknown): boolean => {
    const decision = ask(user, subject, thing)?.answer.decision;
    return (
      (expected.outcome === 'pending' && !expected.ability) ||
      (decision?.outcome === expected.outcome && decision.ability === expected.ability)
    );
  };

  const write = (value: unknown, keepsClasses: boolean): Literal =>
    typeof value === 'function'
      ? { code: identifierOf(value), value, needs: [identifierOf(value)] }
      : toLiteral(value, mask, keepsClasses);
  const asAsked = (keepsClasses: boolean): Arguments =>
    real.thing === undefined
      ? [write(real.subject, keepsClasses)]
      : [write(real.subject, keepsClasses), write(real.thing, keepsClasses)];
  // By its ability's key, a check needs no import of the thing's class.
  const key = keyOfAbility(row, real.subject);
  const received = real.thing ?? (typeof real.subject === 'object' ? real.subject : undefined);
  const byKey: Arguments[] =
    key === undefined
      ? []
      : [[write(key, false), received === undefined ? undefined : write(received, false)]];

  const users = [write(realUser, false), write(realUser, true)];
  const choices = [asAsked(false), ...byKey, asAsked(true)].sort((a, b) => needsOf(a) - needsOf(b));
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

function needsOf([subject, thing]: Arguments): number {
  return subject.needs.length + (thing?.needs.length ?? 0);
}

function keyOfAbility({ question: { index } }: Explanation, subject: unknown): string | undefined {
  const match = index && isObject(subject) ? ɵfindAbility(index, subject) : undefined;
  return match && matchersBeside(match, index).find((matcher) => typeof matcher === 'string');
}
