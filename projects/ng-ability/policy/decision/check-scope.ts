import type { AbilityDecision } from './ability-decision';
import type { MatcherIndex } from './matcher-index';

/** What a context that follows a user source knows beside the user. */
export interface UserDetails {
  /** Changes each time the source gives a user, even the same object again. */
  readonly revision?: object;
  /** Set if there is no user because the load failed, with anything but a 401 or a 403. */
  readonly loadError?: unknown;
}

/** What the evaluator needs of an `AbilityContext`, free of Angular's types. */
export interface UserContext {
  abilityContext(): unknown;
  abilityContextReady?(): boolean;
  abilityContextRefreshing?(): boolean;
  abilityContextKey?(): unknown;
  userDetails?(): UserDetails | undefined;
  /** Development only: whether the user is the inspector's or a test's, and not the app's own. */
  standsIn?(): boolean;
}

/** Where a check runs. Its context and index load on first use, so that they may inject the service. */
export interface CheckScope {
  context(): UserContext;
  index(): MatcherIndex;
  /** The reactive computation that is running, if any. */
  consumer(): unknown;
  /** Throws if the answer that an ability has just given may be one cached for another user. */
  verify(ability: object): void;
  /**
   * Runs the evaluator for one action, and reports a failure.
   *
   * @param list - For a warning: what was passed as the action, when that was not a name.
   */
  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    list?: unknown,
  ): AbilityDecision;
}
