import { ErrorHandler, inject, Injectable, signal, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  RedirectCommand,
  Router,
} from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { sureEffect } from '../../signals/sure-effect';
import { stuckMessage } from '../development/guard-messages';
import { askHandler, reportUnlessRefusal } from './ask-handler';
import { isSameDenial } from './denial-summary';
import { detours } from './detours';
import {
  advance,
  beginEviction,
  type Eviction,
  type EvictionEvent,
  isRedirectDue,
} from './eviction';
import { type ExitOutcome, onExitOutcome } from './exit-outcomes';
import { type Exit, Exits, type NavigatingExit, planExits } from './exits';
import { type ActiveGuard, GuardLedger } from './guard-ledger';
import type { GuardStatus, WatchedGuard } from './watched-guard';

/** How many evictions may follow each other. An app that undoes each of them then gets only the fallback. */
const MAX_ROUNDS = 30;

/** The router's NG04002: no route matches. The next exit deals with that. */
const NO_MATCH = 4002;

/** A guard of an active route, and what it says at present. */
type CheckedGuard = ActiveGuard & GuardStatus;

type OnOutcome = (outcome: ExitOutcome, target: string | undefined) => void;

/**
 * Takes the user off pages whose guards deny. Whenever the router comes to rest or a decision
 * changes, it checks the guards of the active routes and takes one step, such as one navigation.
 * It never assumes that a step has worked: the next check shows that.
 */
@Injectable({ providedIn: 'root' })
export class Evictor {
  readonly #router = inject(Router);
  readonly #ledger = inject(GuardLedger);
  readonly #exits = inject(Exits);
  readonly #errors = inject(ErrorHandler);

  readonly #evictions = new WeakMap<WatchedGuard, Eviction>();
  /** How many detours have been tried for a guard's present denial. */
  readonly #detoursTried = new WeakMap<WatchedGuard, number>();
  /** The refused `canMatch` guards that allow by now, and for which the URL has been matched again. */
  readonly #rematched = new WeakSet<WatchedGuard>();
  /** How many evictions and rematches have begun since all was last in order. */
  #rounds = 0;
  /** Changes when a handler has answered, so that the next step is taken. */
  readonly #handlerAnswers = signal(0);
  /** Set while the navigation under way is one of ours. */
  #onOutcome: OnOutcome | undefined;
  /**
   * A `canMatch` guard whose exit has led to no route at all, which the router accepts at `/`. The
   * guard is no longer active then, but its eviction must go on, or the page would stay blank.
   */
  #stranded: CheckedGuard | undefined;

  constructor() {
    onExitOutcome((outcome, target) => this.#navigationEnded(outcome, target));
    sureEffect(() => {
      this.#handlerAnswers();
      // A navigation under way may be leaving the page already, as after a logout button.
      if (!this.#router.currentNavigation()) {
        const guards = this.#checkGuards();
        const matchable = this.#ledger.refusedMatches().filter((guard) => guard.mayMatchNow());
        untracked(() => this.#step(guards, matchable));
      }
    });
  }

  /** The eviction that a guard has set off, until its denial ends. */
  evictionOf(guard: WatchedGuard): Eviction | undefined {
    return this.#evictions.get(guard);
  }

  /** Whether a page is showing to which access has ended. */
  isClosingPage(): boolean {
    return untracked(() => this.#checkGuards().some(({ denial }) => denial));
  }

  #checkGuards(): CheckedGuard[] {
    return this.#stranded
      ? [this.#stranded]
      : this.#ledger.activeGuards().map((active) => ({ ...active, ...active.guard.status() }));
  }

  #step(guards: readonly CheckedGuard[], matchable: readonly WatchedGuard[]): void {
    // As in a navigation, matching comes before activation.
    if (this.#rematchFor(matchable)) {
      return;
    }
    guards.forEach((checked) => this.#dropIfOutdated(checked));
    // Only the outermost denial is acted on. Its exit mostly closes the other denied pages too.
    const outermost = guards.find(({ guard, denial }) => {
      const eviction = this.#evictions.get(guard);
      return denial || (eviction && isRedirectDue(eviction));
    });
    if (outermost) {
      this.#evict(outermost, guards);
    } else {
      this.#rounds = 0;
    }
  }

  /** Matches the URL again, once, if a route that was refused may now take it. Returns whether it did. */
  #rematchFor(matchable: readonly WatchedGuard[]): boolean {
    for (const guard of this.#ledger.refusedMatches()) {
      if (!matchable.includes(guard)) {
        this.#rematched.delete(guard);
      }
    }
    if (this.#rounds >= MAX_ROUNDS || matchable.every((guard) => this.#rematched.has(guard))) {
      return false;
    }
    this.#rounds++;
    this.#navigate({ kind: 'rematch' }, [], (outcome) => {
      if (outcome !== 'overtaken') {
        matchable.forEach((guard) => this.#rematched.add(guard));
      }
    });
    return true;
  }

  /** An eviction ends when access is back. One that was blocked begins anew when the denial changes. */
  #dropIfOutdated({ guard, denial, isPending }: CheckedGuard): void {
    const eviction = this.#evictions.get(guard);
    const isAllowed = !denial && !isPending;
    const earlierDenial = eviction?.stay?.denial;
    const hasChanged =
      !!denial &&
      !!eviction?.stay &&
      !(earlierDenial && isSameDenial(earlierDenial, guard.summarize(denial)));
    // What the handler says is always carried out.
    const isWithHandler =
      eviction && (eviction.state === 'askingHandler' || isRedirectDue(eviction));
    if ((isAllowed || hasChanged) && !isWithHandler) {
      this.#evictions.delete(guard);
      this.#detoursTried.delete(guard);
    }
  }

  #evict(checked: CheckedGuard, guards: readonly CheckedGuard[]): void {
    const eviction = this.#evictions.get(checked.guard) ?? this.#begin(checked);
    const denied = guards.filter(({ denial }) => denial);
    switch (eviction.state) {
      case 'ready':
        return this.#takeExit(eviction.exits[0], checked, denied);
      case 'askingHandler':
      case 'navigating':
        return;
      case 'blockedByCanDeactivate':
      case 'exhausted':
      case 'reported':
        if (!this.#takeDetour(denied, eviction.stay?.target) && eviction.state === 'exhausted') {
          this.#tell(checked.guard, { type: 'failureReported' });
          this.#errors.handleError(
            new NgAbilityError('unsupported-angular', ngDevMode && stuckMessage(this.#router.url)),
          );
        }
    }
  }

  #begin({ guard, denial }: CheckedGuard): Eviction {
    const eviction = beginEviction(planExits(guard, denial!, this.#rounds++ >= MAX_ROUNDS));
    this.#evictions.set(guard, eviction);
    try {
      guard.settings.onEvict();
    } catch (error) {
      // Later, since an ErrorHandler may throw in turn, and the eviction must go on.
      queueMicrotask(() => this.#errors.handleError(error));
    }
    return eviction;
  }

  #takeExit(exit: Exit, checked: CheckedGuard, denied: readonly CheckedGuard[]): void {
    const { guard } = checked;
    this.#tell(guard, { type: 'exitTaken' });
    if (exit.kind === 'handler') {
      void this.#askHandler(checked);
      return;
    }
    const denial = checked.denial && guard.summarize(checked.denial);
    const deniedRoutes = denied.map(({ route }) => route);
    this.#navigate(exit, deniedRoutes, (outcome, target) => {
      this.#tell(guard, { type: 'exitEnded', outcome, denial, target });
      if (this.#isStranded(guard)) {
        this.#stranded = checked;
      }
    });
  }

  async #askHandler({ route, guard, denial }: CheckedGuard): Promise<void> {
    const summary = guard.summarize(denial!);
    const result = await askHandler(guard, route, this.#router.routerState.snapshot, denial!);
    // A route that canMatch refuses cannot be opened, so no handler can let the user stay on it.
    if (result === true && guard.call.activation) {
      guard.override(summary);
      this.#evictions.delete(guard);
    } else {
      this.#tell(guard, { type: 'handlerAnswered', redirect: this.#redirectIn(result) });
    }
    this.#handlerAnswers.update((count) => count + 1);
  }

  #redirectIn(result: GuardResult): Exit | undefined {
    if (typeof result === 'boolean') {
      return undefined;
    }
    const command = result instanceof RedirectCommand ? result : new RedirectCommand(result);
    // The page's own URL means "check again", as after a second factor, and the next step does that.
    const isOwnUrl = this.#router.serializeUrl(command.redirectTo) === this.#router.url;
    return isOwnUrl ? undefined : { kind: 'redirect', command };
  }

  /** A page that blocks does not keep the denied outlets beside it open. Returns whether one is tried. */
  #takeDetour(denied: readonly CheckedGuard[], target: string | undefined): boolean {
    for (const { route, guard } of denied) {
      const tried = this.#detoursTried.get(guard) ?? 0;
      const url = detours(route, target ?? guard.settings.fallbackUrl, this.#router)[tried];
      if (url) {
        this.#detoursTried.set(guard, tried + 1);
        this.#navigate({ kind: 'detour', url }, [], () => undefined);
        return true;
      }
    }
    return false;
  }

  #navigate(
    exit: NavigatingExit,
    denied: readonly ActivatedRouteSnapshot[],
    onOutcome: OnOutcome,
  ): void {
    this.#onOutcome = onOutcome;
    this.#exits.take(exit, denied).catch((error) => {
      if (error?.code !== NO_MATCH) {
        reportUnlessRefusal(this.#errors, error);
      }
    });
  }

  #navigationEnded(outcome: ExitOutcome, target: string | undefined): void {
    const onOutcome = this.#onOutcome;
    this.#onOutcome = this.#stranded = undefined;
    if (onOutcome) {
      onOutcome(outcome, target);
    } else if (outcome === 'ended' && target) {
      // Not after a block, or a navigation to the page itself: the user has just chosen to stay.
      for (const { guard } of this.#ledger.activeGuards()) {
        this.#tell(guard, { type: 'userNavigated' });
      }
    }
  }

  #isStranded(guard: WatchedGuard): boolean {
    return (
      !this.#router.routerState.snapshot.root.firstChild &&
      this.#ledger.refusedMatches().length > 0 &&
      !!this.#evictions.get(guard)?.exits.length &&
      !guard.injector.destroyed
    );
  }

  /** Advances a guard's eviction, if it has one. */
  #tell(guard: WatchedGuard, event: EvictionEvent): void {
    const eviction = this.#evictions.get(guard);
    if (eviction) {
      this.#evictions.set(guard, advance(eviction, event));
    }
  }
}
