import type { ɵObservedCheck } from 'ng-ability';
import {
  ɵfindAbility,
  ɵisPredicate,
  type ɵMatcherIndex,
  type ɵRegistration,
} from 'ng-ability/policy';
import { hash } from './hash';
import type { Name, Names } from './names';

/** What a check asks, whoever asks it. */
export interface Question {
  /** Equal for the same action on the same thing. */
  readonly key: string;
  /** The `key` that it has until the scope's abilities are known. */
  readonly earlyKey: string;
  /** Like `key`, but the same whether a thing comes first or follows its own key or class. */
  readonly forceKey: string;
  /** The subject and the thing, such as `Article #7`. */
  readonly target: string;
  /** Empty if the check had none. */
  readonly action: string;
  readonly subject: Name;
  readonly thing: Name | undefined;
  /** The abilities that it was named by. */
  readonly index: ɵMatcherIndex | undefined;
  /** The last that was asked. With another, the same id may be another kind of thing. */
  readonly match: ɵRegistration | undefined;
}

/**
 * Says which checks are the same.
 *
 * - Its kind is its key, its class or its `__typename`. A plain object's is the ability and the
 *   predicate that match it.
 * - Its id is what `identify` gives, or else its `id`, `_id` or `uuid`, be that a field, a getter
 *   or a signal. A refetched or fuller copy is therefore the same thing. Plain records with
 *   other fields get rows of their own, but share a force, unless `identify` includes their kind.
 * - Without an id, it is known by the whole content that it had at its first check, and named by
 *   its `name`, `title`, `label`, `route` or the like. One with getters, signals or over 5,000
 *   values equals only itself, so a force on it ends with a reload.
 */
export class Questions {
  constructor(private readonly names: Names) {}

  /**
   * Gives `before` back if it still fits, since building keys shows in the benchmark.
   *
   * @param index - Absent until the app has loaded it.
   */
  of(check: ɵObservedCheck, index: ɵMatcherIndex | undefined, before?: Question): Question {
    const { action = '', trace } = check;
    const subject = this.names.of(check.subject, before?.subject);
    const thing = check.thing === undefined ? undefined : this.names.of(check.thing, before?.thing);
    if (
      before?.action === action &&
      before.subject === subject &&
      before.thing === thing &&
      before.index === index &&
      before.match === trace.asked.at(-1)
    ) {
      return before;
    }
    const isThing = typeof check.subject === 'object';
    const match = trace.attempts.length
      ? trace.asked.find(({ no }) => no.matcher !== undefined)
      : find(index, check.subject);
    const kind = isThing ? this.#kindOf(check.subject, subject, match, index) : subject.type;
    const own = typeof check.thing === 'object' ? find(index, check.thing) : undefined;
    // A catch-all says nothing of what a thing is.
    const isTelling = own && !(ɵisPredicate(own.no.matcher!) && !own.no.matcher!.length);
    const thingKind = isTelling ? this.#kindOf(check.thing, thing!, own, index) : thing?.type;
    const isOwn =
      typeof check.subject !== 'object' &&
      typeof check.thing === 'object' &&
      (thing!.type === subject.type ||
        (!!own &&
          own.ability === match?.ability &&
          standsFor(check.subject, check.thing, match, index)));
    const keyWith = (first: string, last = ''): string =>
      `${action}\n${first} ${subject.member}\n${last} ${thing?.member ?? ''}`;
    const key = keyWith(kind, thingKind);
    // Not part of a force's key, which must hold after a reload.
    const tables = `\n${subject.table ?? ''} ${thing?.table ?? ''}`;
    // A link asks about `article`, and its guard about `'Article'` with that article, or its data.
    const whole = isOwn
      ? this.#kindOf(check.thing, thing!, own, index)
      : !thing || (!isThing && !thingKind && typeof check.thing === 'object')
        ? kind
        : undefined;
    return {
      key: key + tables,
      earlyKey: keyWith(subject.type, thing?.type) + tables,
      forceKey: whole === undefined ? key : `${action}\n${whole} ${(thing ?? subject).member}`,
      target: thing ? `${subject.label} · ${thing.label}` : subject.label,
      action,
      subject,
      thing,
      index,
      match: trace.asked.at(-1),
    };
  }

  /** A thing's type says what it is, unless a predicate had to look inside it. */
  #kindOf(
    thing: unknown,
    { type }: Name,
    match: ɵRegistration | undefined,
    index: ɵMatcherIndex | undefined,
  ): string {
    if (!match) {
      return type || !index || !thing ? type : `?${hash(Object.keys(thing).sort().join())}`;
    }
    if (!ɵisPredicate(match.no.matcher!) || Object.hasOwn(thing!, '__typename')) {
      return type;
    }
    const matchers = matchersBeside(match, index);
    const keys = matchers.filter((it) => typeof it === 'string');
    // An ability with one key and one predicate has one kind of thing, which that key names.
    return !type && keys.length === 1 && matchers.filter((it) => ɵisPredicate(it)).length === 1
      ? keys[0]
      : `${type}@${this.names.classKey(match.no.ability!)}.${matchers.indexOf(match.no.matcher!)}`;
  }
}

/** Whether a key or a class is just the name of a thing's kind, given that one ability has both. */
function standsFor(
  subject: unknown,
  thing: unknown,
  match: ɵRegistration,
  index: ɵMatcherIndex | undefined,
): boolean {
  if (typeof subject === 'function') {
    return thing instanceof subject;
  }
  const keys = matchersBeside(match, index).filter((it) => typeof it === 'string');
  return keys.length === 1 && keys[0] === subject;
}

/** All the matchers of the ability that a registration belongs to. */
function matchersBeside(
  match: ɵRegistration,
  index: ɵMatcherIndex | undefined,
): NonNullable<ɵRegistration['no']['matcher']>[] {
  const own = index?.registrations?.filter(({ ability }) => ability === match.ability) ?? [];
  return own.length || !index
    ? own.map(({ no }) => no.matcher!)
    : matchersBeside(match, index.parent);
}

function find(index: ɵMatcherIndex | undefined, subject: unknown): ɵRegistration | undefined {
  return index && subject !== null && subject !== undefined
    ? ɵfindAbility(index, subject)
    : undefined;
}
