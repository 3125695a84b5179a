import { EnvironmentInjector, inject, signal, untracked } from '@angular/core';
import { RedirectCommand } from '@angular/router';
import {
  type AbilityDecision,
  ɵcreateDecision as createDecision,
  ɵfreshly as freshly,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { first } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { UserKey } from '../../session/user-session';
import { warnOfUselessKey } from '../development/user-key-warning';
import type { Answer, GuardCall } from '../guards/guard-watcher';
import { startOver } from '../guards/start-over';
import { andThen } from '../observables';
import { OutdatedData } from './outdated-data';

/** The denial of a guard whose page was opened for another user. */
export const STALE = /* @__PURE__ */ createDecision('denied');

/** What a denial comes down to. While it is the same, there is nothing new to act on. */
export type Standing = readonly unknown[];

/** One call of a guard, kept so that it can be asked again. */
export class Watch {
  readonly injector = inject(EnvironmentInjector);
  readonly #session = inject(ABILITY_SCOPE).session;
  readonly #outdated = inject(OutdatedData);

  /** What the guard decided in the navigation, if it got that far. */
  arrival: AbilityDecision | undefined;

  /** Repeats the check. Absent while the guard lacks its thing. */
  readonly #repeat = signal<(() => AbilityDecision) | undefined>(undefined);
  readonly #ask: (thing: unknown) => AbilityDecision;
  #isLoading = false;
  /** The user for whom the guard decided, and loaded its thing. */
  #openedFor: UserKey = null;
  #arrivedUser: unknown;
  #excusedAccount: UserKey | undefined;
  #excuse: Standing | undefined;
  /** The guard refused and the route opened, so a guard of the app's that wraps it has the say. */
  #isOverruled = false;

  constructor(
    readonly call: GuardCall,
    ask: (thing: unknown) => AbilityDecision,
    readonly settings: { readonly fallbackUrl: string; onEvict(): void },
  ) {
    // An open page goes by the server's last answer, or steady invalidation would hide a no.
    this.#ask = (thing) => (this.#hasSignedOut() ? ask(thing) : freshly(() => ask(thing), 0));
  }

  /** Stands around the guard's answer in its navigation, to hear how that call ends. */
  around(answer: Answer): Answer {
    const { activation } = this.call;
    return (decision, ...things) => {
      if (things.length && activation && this.#outdated.reaches(activation[0])) {
        return startOver(this.injector);
      }
      this.#decided(decision, things);
      const excuse = !decision.allowed && this.handling(decision);
      return andThen(answer(decision, ...things), (result) => {
        if (excuse && result === true) {
          excuse();
        }
        return result;
      });
    };
  }

  #decided(decision: AbilityDecision, things: readonly unknown[]): void {
    this.arrival = decision;
    this.#isOverruled = !decision.allowed;
    this.#arrivedUser = untracked(() => this.#user());
    this.#openedFor = untracked(() => this.#session.key());
    if (things.length || !this.call.load) {
      untracked(() => this.#repeat.set(() => this.#ask(things[0])));
    }
  }

  /** Whether it was the present user whom the guard let in. */
  isOfPresentUser(): boolean {
    return this.#session.key() === this.#openedFor;
  }

  /**
   * Whether the page, or the guard's thing, belongs to another user than the present one. A page
   * that a guest opened without a thing is taken over by whoever signs in.
   */
  isStale(): boolean {
    const key = this.#hasSignedOut() ? null : this.#session.settledKey();
    if (key === undefined || !this.#repeat()) {
      return false;
    }
    if (!this.call.load) {
      this.#openedFor ??= key;
    } else if (
      ngDevMode &&
      (key === this.#openedFor || key instanceof Error) &&
      this.#user() !== this.#arrivedUser
    ) {
      warnOfUselessKey(this.injector);
    }
    return key !== this.#openedFor;
  }

  /** A sign-out does not wait for the end of a refresh. */
  #hasSignedOut(): boolean {
    return this.#openedFor !== null && this.#session.isSignedOut();
  }

  /** The handler is about to be asked. Returns what to call if it answers `true`. */
  handling(decision: AbilityDecision): () => void {
    // Taken now: the excuse is for the user whom the handler was asked about.
    const standing = untracked(() => this.standing(decision));
    const account = untracked(() => this.#session.key());
    return () => {
      this.#isOverruled = false;
      this.#excusedAccount = account;
      this.#excuse = standing;
    };
  }

  /** Whether the handler has excused a denial like this one, if for an earlier state of the same account. */
  hasExcused({ outcome, ability, reason }: AbilityDecision): boolean {
    return (
      this.#session.key() === this.#excusedAccount &&
      [outcome, ability, reason].every((part, at) => part === this.#excuse?.[at])
    );
  }

  /**
   * The current decision if the route should close because of it, `null` if it should not, and
   * `undefined` while that is not known.
   */
  denial(): AbilityDecision | null | undefined {
    if (this.isStale()) {
      // The previous user's thing decides nothing. After a sign-out it may still say no, which
      // spares the server a request that it would refuse.
      const mayDecide = !this.call.load || this.#session.key() === null;
      const decision = mayDecide ? this.#decide() : PENDING;
      const isPlain = decision.outcome !== 'pending' && !decision.allowed && !this.#isOverruled;
      return isPlain && !this.stillStands(this.#excuse, decision) ? decision : STALE;
    }
    const decision = this.#decide();
    if (decision.outcome === 'pending') {
      return undefined;
    }
    if (decision.allowed) {
      this.#isOverruled = false;
      this.#excuse = undefined;
      return null;
    }
    return this.#isOverruled || this.stillStands(this.#excuse, decision) ? null : decision;
  }

  /** For a `canMatch` that refused: whether it is worth asking the router again. */
  mayMatchNow(): boolean {
    const hasTimedOut = this.arrival?.outcome === 'pending';
    // The router may have cleaned up the route's scope, and only a navigation makes it anew.
    if (this.injector.destroyed || (hasTimedOut && !this.#repeat())) {
      return this.#isReady() && (hasTimedOut || this.#user() !== this.#arrivedUser);
    }
    return (!!this.call.load && this.isStale()) || this.#decide().allowed;
  }

  standing({ outcome, ability, reason }: AbilityDecision): Standing {
    return [outcome, ability, reason, this.#user()];
  }

  stillStands(earlier: Standing | undefined, decision: AbilityDecision): boolean {
    return !!earlier && this.standing(decision).every((part, at) => part === earlier[at]);
  }

  #user(): unknown {
    const user = this.#session.user();
    try {
      // By content, so that a reloaded profile is no news.
      return JSON.stringify(user, plainOnly);
    } catch {
      return user;
    }
  }

  #decide(): AbilityDecision {
    if (!this.#repeat() && !this.#isLoading && this.#isReady()) {
      untracked(() => this.#loadLate());
    }
    return this.#repeat()?.() ?? PENDING;
  }

  #isReady(): boolean {
    return this.#session.settledKey() !== undefined;
  }

  /** Gets the thing for a page that opened although its guard had timed out. */
  #loadLate(): void {
    this.#isLoading = true;
    this.#openedFor = this.#session.key();
    const fail = (error: unknown): void =>
      this.#repeat.set(() => createDecision('failed', undefined, undefined, undefined, error));
    this.call.load!(this.injector)
      .pipe(first())
      .subscribe({
        next: (thing) =>
          thing instanceof RedirectCommand ? fail(thing) : this.#repeat.set(() => this.#ask(thing)),
        error: fail,
      });
  }
}

/** A class or a map may hide from JSON the very thing that tells two users apart. */
function plainOnly(_key: string, value: unknown): unknown {
  const prototype = value && typeof value === 'object' && Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype) && !Array.isArray(value)) {
    throw new TypeError();
  }
  return value;
}
