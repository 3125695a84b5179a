import { EnvironmentInjector, inject, signal, untracked } from '@angular/core';
import { RedirectCommand } from '@angular/router';
import {
  type AbilityDecision,
  ɵcreateDecision as createDecision,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { first } from 'rxjs';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { NgAbilityService } from '../../injection/ng-ability.service';
import type { GuardCall, GuardListener } from '../guards/guard-watcher';

/** What a denial comes down to. While it is the same, there is nothing new to act on. */
export type Standing = readonly unknown[];

/** One call of a guard, kept so that it can be asked again. */
export class Watch implements GuardListener {
  readonly injector = inject(EnvironmentInjector);
  readonly #scope = inject(ABILITY_SCOPE);
  readonly #service: Partial<NgAbilityService> = inject(NgAbilityService);

  /** What the guard decided in the navigation, if it got that far. */
  arrival: AbilityDecision | undefined;

  /** Repeats the check. Absent while the guard lacks its thing. */
  readonly #repeat = signal<(() => AbilityDecision) | undefined>(undefined);
  readonly #ask: (thing: unknown) => AbilityDecision;
  #isLoading = false;
  #refusedUser: unknown;
  #excusedAccount: unknown;
  #excuse: Standing | undefined;
  /** The guard refused and the route opened, so a guard of the app's that wraps it has the say. */
  #isOverruled = false;

  constructor(
    readonly call: GuardCall,
    ask: (thing: unknown) => AbilityDecision,
    readonly fallbackUrl: string,
  ) {
    this.#ask = ask;
  }

  decided(decision: AbilityDecision, things: readonly unknown[]): void {
    this.arrival = decision;
    this.#isOverruled = !decision.allowed;
    this.#refusedUser = decision.allowed || untracked(() => this.#user());
    if (things.length || !this.call.load) {
      untracked(() => this.#repeat.set(() => this.#ask(things[0])));
    }
  }

  handling(decision: AbilityDecision): () => void {
    // Taken now: the excuse is for the user whom the handler was asked about.
    const standing = untracked(() => this.standing(decision));
    const account = untracked(() => this.#account());
    return () => {
      this.#isOverruled = false;
      this.#excusedAccount = account;
      this.#excuse = standing;
    };
  }

  /** Whether the handler has excused a denial like this one, if for an earlier state of the same account. */
  hasExcused({ outcome, ability, reason }: AbilityDecision): boolean {
    return (
      this.#account() === this.#excusedAccount &&
      [outcome, ability, reason].every((part, at) => part === this.#excuse?.[at])
    );
  }

  /**
   * The current decision if the route should close because of it, `null` if it should not, and
   * `undefined` while that is not known.
   */
  denial(): AbilityDecision | null | undefined {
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
      return this.#isReady() && (hasTimedOut || this.#user() !== this.#refusedUser);
    }
    return this.#decide().allowed;
  }

  standing({ outcome, ability, reason }: AbilityDecision): Standing {
    return [outcome, ability, reason, this.#user()];
  }

  stillStands(earlier: Standing | undefined, decision: AbilityDecision): boolean {
    return !!earlier && this.standing(decision).every((part, at) => part === earlier[at]);
  }

  #account(): unknown {
    try {
      const user = this.#scope.context().abilityContext() as { id?: unknown } | null | undefined;
      return user ? user.id : null;
    } catch {
      return NaN;
    }
  }

  #user(): unknown {
    let user: unknown;
    try {
      user = this.#scope.context().abilityContext();
      // By content, so that a reloaded profile is no news.
      user = JSON.stringify(user, plainOnly);
    } catch {
      // Then the user's identity serves. A context that throws shows in the outcome.
    }
    return user;
  }

  #decide(): AbilityDecision {
    if (!this.#repeat() && !this.#isLoading && this.#isReady()) {
      untracked(() => this.#loadLate());
    }
    return this.#repeat()?.() ?? PENDING;
  }

  #isReady(): boolean {
    try {
      return this.#service.ready?.() ?? true;
    } catch {
      // Not pending either: the check will fail.
      return true;
    }
  }

  /** Gets the thing for a page that opened although its guard had timed out. */
  #loadLate(): void {
    this.#isLoading = true;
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
