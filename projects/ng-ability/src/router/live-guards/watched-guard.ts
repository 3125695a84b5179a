import { EnvironmentInjector, inject, signal, untracked } from '@angular/core';
import { RedirectCommand } from '@angular/router';
import {
  type AbilityDecision,
  ɵcreateDecision as createDecision,
  ɵfailed as failed,
  ɵfreshly as freshly,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { first } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { sessionOf } from '../../session/user-session';
import { warnOfUselessKey } from '../development/user-key-warning';
import type { Conclude, GuardCall, RunCheck } from '../guards/guard-steps';
import { startOver } from '../guards/start-over';
import { andThen } from '../observables';
import {
  type DenialSummary,
  hasSameCause,
  isSameDenial,
  snapshotOf,
  type UserSnapshot,
} from './denial-summary';
import { OutdatedData } from './outdated-data';

/** Stands for a denial where a page must be opened afresh, because it was opened for another user. */
export const STALE = /* @__PURE__ */ createDecision('denied');

/** What a guard says of its page at present. With neither field set, the page may stay. */
export interface GuardStatus {
  /** Set if the page must close: the guard's decision, or `STALE`. */
  readonly denial?: AbilityDecision;
  /** Set while that is not known, as during a refresh of the user. */
  readonly isPending?: boolean;
}

/** The options of `withLiveGuards()` in the scope of a guard. */
export interface LiveGuardSettings {
  readonly fallbackUrl: string;
  onEvict(): void;
}

/**
 * One call of a guard in a navigation, kept so that its check can be repeated while its page is open.
 * It is created in the guard's injection context. Its methods read signals.
 */
export class WatchedGuard {
  readonly injector = inject(EnvironmentInjector);
  readonly #session = sessionOf(inject(ABILITY_SCOPE));
  readonly #outdatedData = inject(OutdatedData);

  /** What the guard decided in its navigation, if it got that far. */
  firstDecision: AbilityDecision | undefined;

  /** The user for whom the guard decided, and loaded its thing. */
  #openedFor: UserSnapshot = { key: null, content: undefined };
  /** Repeats the check. Absent while the guard lacks its thing. */
  readonly #repeat = signal<(() => AbilityDecision) | undefined>(undefined);
  #isLoadingLate = false;
  /** The denial to which the unauthorized handler has answered `true`. */
  #handlerOverride: DenialSummary | undefined;
  /**
   * Set if the guard denied and no handler overrode that. Should the page be open all the same, a
   * guard of the app's that wraps this one has let the user in, and that is respected.
   */
  #isOverruledByApp = false;

  constructor(
    readonly call: GuardCall,
    private readonly check: RunCheck,
    readonly settings: LiveGuardSettings,
  ) {}

  /** Stands around the end of the guard's call in its navigation, to hear what it decides. */
  around(conclude: Conclude): Conclude {
    const { activation, load } = this.call;
    return (decision, loaded) => {
      if (loaded && activation && this.#outdatedData.reaches(activation[0])) {
        return startOver(this.injector);
      }
      const summary = untracked(() => this.summarize(decision));
      this.firstDecision = decision;
      this.#isOverruledByApp = !decision.allowed;
      this.#openedFor = summary.user;
      if (loaded || !load) {
        untracked(() => this.#repeatWith(loaded?.thing));
      }
      return andThen(conclude(decision, loaded), (result) => {
        if (result === true && !decision.allowed) {
          this.override(summary);
        }
        return result;
      });
    };
  }

  status(): GuardStatus {
    if (this.isStale()) {
      return { denial: this.#denialForNextUser() ?? STALE };
    }
    // An open page goes by the server's last answer, or steady invalidation would hide a denial.
    const decision = freshly(() => this.#decide(), 0);
    if (decision.outcome === 'pending') {
      return { isPending: true };
    }
    if (decision.allowed) {
      this.#isOverruledByApp = false;
      this.#handlerOverride = undefined;
    }
    return this.#closesPage(decision) ? { denial: decision } : {};
  }

  /** Whether it was the present user whom the guard let in. */
  isOfPresentUser(): boolean {
    return this.#session.key() === this.#openedFor.key;
  }

  /**
   * Whether the page, or the guard's thing, belongs to another user than the present one. A page
   * that a guest opened without a thing is taken over by whoever signs in.
   */
  isStale(): boolean {
    const key = this.#session.knownKey();
    if (key === undefined || !this.#repeat()) {
      return false;
    }
    if (!this.call.load && this.#openedFor.key === null) {
      this.#openedFor = { ...this.#openedFor, key };
    }
    const isKeyInDoubt = key === this.#openedFor.key || typeof key === 'object';
    if (ngDevMode && this.call.load && isKeyInDoubt && this.#hasUserObjectChanged()) {
      warnOfUselessKey(this.injector);
    }
    return key !== this.#openedFor.key;
  }

  /** For a `canMatch` guard that refused: whether the router might now match its route. */
  mayMatchNow(): boolean {
    const hasTimedOut = this.firstDecision?.outcome === 'pending';
    // The router may have cleaned up the route's scope, and only a navigation makes it anew.
    if (this.injector.destroyed || (hasTimedOut && !this.#repeat())) {
      return this.#isUserSettled() && (hasTimedOut || this.#hasUserObjectChanged());
    }
    const isThingStale = !!this.call.load && this.#isUserSettled() && this.isStale();
    return isThingStale || freshly(() => this.#decide(), 0).allowed;
  }

  /** Take it before the handler runs: an override is for the user whom the handler was asked about. */
  summarize(decision: AbilityDecision): DenialSummary {
    return { decision, user: snapshotOf(this.#session) };
  }

  /** The handler has answered `true`, so this denial does not close the page. */
  override(denial: DenialSummary): void {
    this.#isOverruledByApp = false;
    this.#handlerOverride = denial;
  }

  /** Whether the handler has overridden a denial like this one, if for an earlier state of the same user. */
  wasOverriddenBefore(decision: AbilityDecision): boolean {
    const [earlier, present] = [this.#handlerOverride, this.summarize(decision)];
    return !!earlier && earlier.user.key === present.user.key && hasSameCause(earlier, present);
  }

  /**
   * The previous user's thing decides nothing for the next. After a sign-out it may still deny, which
   * spares the server a request that it would refuse. This does not wait for the end of a refresh.
   */
  #denialForNextUser(): AbilityDecision | undefined {
    const mayDecide = !this.call.load || this.#session.key() === null;
    const decision = mayDecide ? this.#decide() : PENDING;
    return this.#closesPage(decision) ? decision : undefined;
  }

  #closesPage(decision: AbilityDecision): boolean {
    if (decision.allowed || decision.outcome === 'pending' || this.#isOverruledByApp) {
      return false;
    }
    return !this.#handlerOverride || !isSameDenial(this.#handlerOverride, this.summarize(decision));
  }

  #decide(): AbilityDecision {
    if (!this.#repeat() && !this.#isLoadingLate && this.#isUserSettled()) {
      untracked(() => this.#loadLate());
    }
    return this.#repeat()?.() ?? PENDING;
  }

  /** Gets the thing for a page that opened although its guard had timed out. */
  #loadLate(): void {
    this.#isLoadingLate = true;
    this.#openedFor = snapshotOf(this.#session);
    const fail = (error: unknown): void => this.#repeat.set(() => failed(error));
    this.call.load!(this.injector)
      .pipe(first())
      .subscribe({
        next: (thing) => (thing instanceof RedirectCommand ? fail(thing) : this.#repeatWith(thing)),
        error: fail,
      });
  }

  #repeatWith(thing: unknown): void {
    this.#repeat.set(() => this.check(thing));
  }

  #isUserSettled(): boolean {
    return this.#session.settledKey() !== undefined;
  }

  #hasUserObjectChanged(): boolean {
    return snapshotOf(this.#session).content !== this.#openedFor.content;
  }
}
