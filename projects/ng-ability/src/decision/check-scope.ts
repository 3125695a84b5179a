import type { MatcherIndex, Registration } from './matcher-index';

/** What the evaluator needs of an `AbilityContext`, free of Angular's types. */
export interface UserSource {
  abilityContext(): unknown;
  abilityContextReady?(): boolean;
}

/** Where a check runs. Its context and index load on first use, so that they may inject the service. */
export interface CheckScope {
  context(): UserSource;
  index(): MatcherIndex;
  /** The reactive computation that is running, if any. */
  consumer(): unknown;
  /** Throws if the answer that an ability has just given may be one cached for another user. */
  verify(asked: Registration): void;
}
