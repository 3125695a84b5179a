import type { AbilityDecision, AbilityOutcome, ɵAbilityScope, ɵObservedCheck } from 'ng-ability';
import type { Json } from './snapshots';

export type SourceKind = 'directive' | 'pipe' | 'guard' | 'code';

export interface ScopeInfo {
  readonly id: number;
  readonly name: string;
  readonly scope: ɵAbilityScope;
}

/** What a check asks, whoever asks it. */
export interface Question {
  /** Equal for the same action on the same thing, also after a reload. */
  readonly key: string;
  /** Like `key`, but the same whether the thing is the first argument or follows a key or class. */
  readonly forceKey: string;
  /** The subject and the thing, such as `Article #7`. */
  readonly target: string;
  /** Empty if the check had none. */
  readonly action: string;
  readonly subjectKey: string;
  readonly thingKey: string | undefined;
}

/** Gives an argument of the check back, or `undefined` once the app has let go of it. */
export interface Held {
  deref(): unknown;
}

/** The latest run of a check. */
export interface Answer {
  /** Without its error, which could hold app data. */
  readonly decision: AbilityDecision;
  readonly error: string | undefined;
  readonly trace: Omit<ɵObservedCheck['trace'], 'user'>;
  readonly user: Json | undefined;
  readonly thing: Json | undefined;
  readonly simulated: 'user' | 'forced' | undefined;
  readonly subjectRef: Held;
  /** Absent if the check had no third argument. */
  readonly thingRef: Held | undefined;
}

/** All that is needed to explain a decision. */
export interface Explanation {
  readonly question: Question;
  readonly scope: ScopeInfo;
  readonly answer: Answer;
}

/** A check and its repeats. */
export interface CheckRow extends Explanation {
  readonly id: number;
  readonly key: string;
  readonly sourceKind: SourceKind;
  readonly source: string;
  answer: Answer;
  count: number;
  /** The outcome before the latest change of outcome. */
  previous: AbilityOutcome | undefined;
  /** Whether its directive shows an answer that the abilities no longer give. */
  stale: boolean;
  /** Orders rows by their latest repeat. */
  seen: number;
}
