import type { AbilityMatcher } from './ability';
import { NgAbilityError } from './ng-ability-error';

declare const ngDevMode: unknown;

/** Passed alone to {@link AbilityFor}, marks a global ability, which may veto any check. */
export const GlobalAbility: unique symbol = Symbol();

// A static property, so that a subclass inherits it.
const MATCHERS = Symbol();

type Declared = readonly (AbilityMatcher | typeof GlobalAbility)[];

/**
 * Marks a class as a global ability, which is asked before every other ability and may veto the check.
 *
 * ```ts
 * export @AbilityFor(GlobalAbility) class SuspendedAbility {
 *   can = (user: User | null) => !user?.isSuspended;
 * }
 * ```
 */
export function AbilityFor(
  global: typeof GlobalAbility,
): (target: abstract new (...args: never[]) => { can(...args: never[]): boolean }) => void;
/**
 * Marks a class as the ability for the given keys, classes and predicates. The list must not be empty.
 *
 * ```ts
 * export @AbilityFor('Article', Article) class ArticleAbility {
 *   can = (user: User | null, action: string) => action === 'view' || !!user?.isEditor;
 * }
 * ```
 */
export function AbilityFor<List extends readonly AbilityMatcher[]>(
  ...matchers: List extends readonly [] ? never : List
): (target: abstract new (...args: never[]) => { can(...args: never[]): boolean }) => void;
/** Marks a class as the ability for the given keys, classes and predicates. */
export function AbilityFor(
  ...matchers: [AbilityMatcher, ...AbilityMatcher[]]
): (target: abstract new (...args: never[]) => { can(...args: never[]): boolean }) => void;
export function AbilityFor(...matchers: Declared): (target: { name: string }) => void {
  return (target) => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      assertValidMatchers(target.name, matchers);
    }
    (target as { [MATCHERS]?: Declared })[MATCHERS] = matchers;
  };
}

/** Whether a class carries an `@AbilityFor` of its own. */
export function isDecorated(type: object): boolean {
  return Object.hasOwn(type, MATCHERS);
}

/** What `@AbilityFor` declared on a class or on its nearest decorated ancestor. */
export function matchersOf(type: { name: string } | undefined): Declared {
  const matchers = (type as { [MATCHERS]?: Declared } | undefined)?.[MATCHERS];
  if (!matchers) {
    throw new NgAbilityError(
      'not-an-ability',
      (typeof ngDevMode === 'undefined' || !!ngDevMode) && notAnAbilityMessage(type),
    );
  }
  return matchers;
}

function notAnAbilityMessage(type: { name: string } | undefined): string {
  if (
    type &&
    Object.getOwnPropertySymbols(type).some((key) => Array.isArray(Reflect.get(type, key)))
  ) {
    return (
      `${type.name} was decorated by another copy of ng-ability/policy. Install one version, and ` +
      'load it in one way: with import everywhere, or with require() everywhere.'
    );
  }
  return type
    ? `${type.name} is registered as an ability, but has no matchers. Decorate it with @AbilityFor(...).`
    : `The list of abilities holds ${type}. Look for a circular import.`;
}

function assertValidMatchers(name: string, matchers: Declared): void {
  const isGlobal = matchers.length === 1 && matchers[0] === GlobalAbility;
  const areMatchers = matchers.every((it) => typeof it === 'string' || typeof it === 'function');
  if (!isGlobal && !(matchers.length && areMatchers)) {
    throw new NgAbilityError(
      'invalid-matcher',
      `@AbilityFor on ${name} takes keys, classes and predicates, or GlobalAbility alone. ` +
        'If a class you passed is undefined, look for a circular import.',
    );
  }
}
