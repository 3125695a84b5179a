/* eslint-disable @typescript-eslint/no-explicit-any -- These signatures accept the app's own types. */

/**
 * Permission logic for one kind of thing, or a global ability for all of them.
 *
 * @typeParam S - The user.
 * @typeParam O - The thing that is acted on.
 */
export interface Ability<S, O = unknown> {
  /** Only `true` allows. `thing` is absent when the check names just a key or a class. */
  can(user: S | null, action: string, thing?: O): boolean;
}

/** A class that implements {@link Ability}. */
export type AbilityClass = new (...args: any[]) => Ability<any, any>;

/**
 * What picks an ability: a string key, a class, or a predicate over a check's first argument.
 *
 * @typeParam T - The class's instances, and what the predicate takes.
 */
export type AbilityMatcher<T = any> =
  string | (abstract new (...args: any[]) => T) | ((thing: T) => boolean);

/** A check's first argument: a key, a class or a thing. It may be absent while data loads. */
export type AbilitySubject = string | object | null | undefined;
