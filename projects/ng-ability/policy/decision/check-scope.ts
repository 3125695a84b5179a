import type { AbilityDecision } from './ability-decision';
import type { MatcherIndex, Registration } from './matcher-index';

/** What the evaluator needs of an `AbilityContext`, free of Angular's types. */
export interface UserSource {
  abilityContext(): unknown;
  abilityContextReady?(): boolean;
  abilityContextRefreshing?(): boolean;
  abilityContextKey?(): unknown;
  /** Development only: whether the user is the inspector's or a test's, and not the app's own. */
  standsIn?(): boolean;
}

/** Where a check runs. Its context and index load on first use, so that they may inject the service. */
export interface CheckScope {
  context(): UserSource;
  index(): MatcherIndex;
  /** The reactive computation that is running, if any. */
  consumer(): unknown;
  /** Throws if the answer that an ability has just given may be one cached for another user. */
  verify(asked: Registration): void;
  /**
   * Runs the evaluator for one action, and reports a failure.
   *
   * @param list - For a warning: what was passed as the action, when that was not a name.
   */
  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    withReason: boolean,
    list?: unknown,
  ): AbilityDecision;
}
