import type { AbilityDecision, ɵAbilityScope, ɵObservedCheck } from 'ng-ability';
import type { ɵServerNote } from 'ng-ability/policy';
import type { Question } from '../identity/questions';
import type { Json } from '../snapshots/json';

export type SourceKind = 'directive' | 'pipe' | 'guard' | 'code' | 'nested';

export interface ScopeInfo {
  readonly id: number;
  readonly name: string;
  readonly scope: ɵAbilityScope;
}

/** Gives a value of the check back, or `undefined` once the app has let go of it. */
export interface Held {
  deref(): unknown;
}

/** The user as it was. Checks share one for as long as it stays the same. */
export interface UserCopy {
  readonly short: Json;
  /** To find what differs. */
  readonly long: Json;
  readonly ref: Held;
}

/** A check that an ability made in turn. */
export interface NestedCheck {
  readonly question: Question;
  readonly decision: AbilityDecision;
  readonly isForced: boolean;
  readonly nested: readonly NestedCheck[];
}

/** The questions that a check, or one nested in it, had for a server. */
export interface ServerUse {
  readonly notes: readonly ɵServerNote[];
  /** They were not put, because the user is simulated. */
  readonly isWithheld: boolean;
}

/** A run of the evaluator, as the recorder saw it. It holds the app's data, so it is not kept. */
export interface Run extends NestedCheck {
  readonly check: ɵObservedCheck;
  readonly simulated: Answer['simulated'];
  readonly simulation: Answer['simulation'];
  /** The ability that made this check in turn. */
  readonly askedBy: AbilityDecision['ability'];
  readonly server: ServerUse | undefined;
}

/** The innermost nested check that a denial comes down to, in words. */
export interface Cause {
  readonly action: string;
  readonly subject: string;
  readonly outcome: AbilityDecision['outcome'];
  readonly ability?: string;
  readonly matcher?: string;
  readonly reason?: string;
}

/** The latest run of a check. */
export interface Answer {
  /** Without its error, which could hold app data. */
  readonly decision: AbilityDecision;
  readonly reason: string | undefined;
  readonly error: string | undefined;
  readonly cause: Cause | undefined;
  readonly trace: Omit<ɵObservedCheck['trace'], 'user'>;
  readonly nested: readonly NestedCheck[];
  readonly server: ServerUse | undefined;
  /** Absent if the check ended before it read the user. */
  readonly user: UserCopy | undefined;
  thing: Json | undefined;
  /** Whether only the top level of the thing has been copied so far. */
  isTopLevel: boolean;
  /** `forced` also if it was a nested check that was forced. */
  readonly simulated: 'user' | 'forced' | undefined;
  /** The simulated user, in words. */
  readonly simulation: string | undefined;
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

/** A change of outcome. */
export interface Change {
  readonly from: Answer;
  readonly to: Answer;
}

/** A check and its repeats. */
export interface CheckRow extends Explanation {
  readonly id: number;
  key: string;
  question: Question;
  readonly sourceKind: SourceKind;
  /** Who asked. A function, since a URL's secrets are known only once its routes have loaded. */
  readonly source: () => string;
  /** Where code asked from, as far as is known. */
  sites: readonly CallSite[];
  answer: Answer;
  count: number;
  /** The latest first. */
  history: readonly Change[];
  /** Whether its directive shows an answer that the abilities no longer give. */
  stale: boolean;
  /** Whether those who asked have left the page or ask something else, or it was asked for an earlier page or user. */
  gone: boolean;
  /** Orders rows by their latest repeat. Zero once the log has dropped the row. */
  seen: number;
  /** Orders the list: by a row's first check, or a guard's last. */
  order: number;
  /** The time of that, or of its last change of outcome. */
  at: number;
}

export interface CallSite {
  /** Absent for an anonymous function. */
  readonly name: string | undefined;
  /** The nearest caller of that function in another class of the app's. */
  readonly behind?: string;
  /** The file and the line. */
  readonly place: string;
}
