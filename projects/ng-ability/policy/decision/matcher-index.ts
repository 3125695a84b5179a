// Finds the ability for a subject. Each scope has an index, which points to that of its parent.
import type { Ability, AbilityClass, AbilityMatcher } from '../definition/ability';
import { GlobalAbility, matchersOf } from '../definition/ability-for';
import { type AbilityDecision, createDecision } from './ability-decision';

declare const ngDevMode: unknown;

/** One ability under one of its matchers, with its two usual decisions built in advance. */
export interface Registration {
  readonly ability: Ability<unknown>;
  readonly yes: AbilityDecision;
  readonly no: AbilityDecision;
}

/** The abilities of one scope, arranged for lookup. */
export interface MatcherIndex {
  readonly parent: MatcherIndex | undefined;
  /** The global abilities of the ancestors, outermost first, then this scope's. */
  readonly globalAbilities: Registration[];
  /** By string key, and by a class's prototype, which data cannot forge as it can `constructor`. */
  readonly keyed: Map<unknown, Registration>;
  readonly predicates: Registration[];
  /** Development only: all that this scope registered, in order, shadowed or not. */
  registrations?: Registration[];
}

/** One place where the search looked: under a key or prototype, or with a predicate. */
export interface Attempt {
  readonly index: MatcherIndex;
  readonly key?: unknown;
  readonly predicate?: Registration;
}

export function createIndex(
  abilities: readonly Ability<unknown>[],
  parent: MatcherIndex | undefined,
): MatcherIndex {
  const globalAbilities = [...(parent?.globalAbilities ?? [])];
  const index: MatcherIndex = { parent, globalAbilities, keyed: new Map(), predicates: [] };

  for (const ability of abilities) {
    const type = ability.constructor as AbilityClass;
    for (const declared of matchersOf(type)) {
      const matcher = declared === GlobalAbility ? undefined : declared;
      const registration: Registration = {
        ability,
        yes: createDecision('allowed', { ability: type, matcher }),
        no: createDecision(matcher === undefined ? 'blocked' : 'denied', {
          ability: type,
          matcher,
        }),
      };
      if (matcher === undefined) {
        globalAbilities.push(registration);
      } else {
        const key = keyOf(matcher);
        if (!index.keyed.has(key)) {
          index.keyed.set(key, registration);
        }
        if (isPredicate(matcher)) {
          index.predicates.push(registration);
        }
      }
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        (index.registrations ??= []).push(registration);
      }
    }
  }
  return index;
}

/** Finds the one ability for a subject, nearest scope first. */
export function findAbility(
  index: MatcherIndex,
  subject: NonNullable<unknown>,
  trace?: { readonly attempts: Attempt[] },
): Registration | undefined {
  for (
    let key = keyOf(subject);
    key !== null && key !== undefined;
    key = typeof key === 'string' ? null : Object.getPrototypeOf(key)
  ) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      trace?.attempts.push({ index, key });
    }
    const found = index.keyed.get(key);
    if (found) {
      return found;
    }
  }
  for (const predicate of index.predicates) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      trace?.attempts.push({ index, predicate });
    }
    try {
      const test = predicate.yes.matcher as (thing: unknown) => unknown;
      if (test(subject) === true) {
        return predicate;
      }
    } catch {
      // Predicates are offered every subject, so tripping over a foreign one is no fault.
    }
  }
  return index.parent && findAbility(index.parent, subject, trace);
}

function keyOf(subject: NonNullable<unknown>): unknown {
  return typeof subject === 'string'
    ? subject
    : typeof subject === 'function'
      ? subject.prototype
      : Object.getPrototypeOf(subject);
}

/**
 * A `class` has a read-only prototype, and one compiled to ES5 has methods on it. A bare
 * `function` could be a constructor or a predicate, so it is indexed as both.
 */
export function isPredicate(matcher: AbilityMatcher): boolean {
  if (typeof matcher !== 'function') {
    return false;
  }
  const prototype = Object.getOwnPropertyDescriptor(matcher, 'prototype');
  return !prototype || (!!prototype.writable && !Object.keys(prototype.value).length);
}
