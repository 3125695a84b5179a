import { ErrorHandler, inject, Injectable, signal, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, RedirectCommand, Router } from '@angular/router';
import { type AbilityDecision, NgAbilityError } from 'ng-ability/policy';
import { stuckMessage } from '../development/guard-messages';
import { STRICT_GUARDS } from '../guards/strict-guards';
import { flattenRoutes } from '../route-tree';
import { askHandler, reportUnlessRefusal } from './ask-handler';
import { detours } from './detours';
import { Eviction, type Exit } from './eviction';
import { Exits } from './exits';
import { type Ending, onNavigationEnding } from './navigation-ends';
import { sureEffect } from './sure-effect';
import { STALE, type Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/** Steps without a rest, after which an app that undoes each of them gets only the fallback. */
const MAX_STEPS = 30;

/** The router's NG04002, which the next exit answers. */
const NO_MATCH = 4002;

type OnEnding = (ending: Ending, target: string | undefined) => void;

/** A guard of an active route, and what it says now. */
interface Finding {
  readonly route: ActivatedRouteSnapshot;
  readonly watch: Watch;
  readonly denial: AbilityDecision | null | undefined;
}

/**
 * Holds the invariant: at rest, no active route has a denying guard, unless its handler excused
 * it or `canDeactivate` is holding the user. Whenever the router rests or an answer changes, it
 * looks at the state as it is and takes one step. No step is assumed to have worked.
 */
@Injectable({ providedIn: 'root' })
export class Evictor {
  readonly #router = inject(Router);
  readonly #ledger = inject(WatchLedger);
  readonly #exits = inject(Exits);
  readonly #errors = inject(ErrorHandler);

  readonly #evictions = new WeakMap<Watch, Eviction>();
  /** How many ways around a held page have been tried for a guard's present denial. */
  readonly #detours = new WeakMap<Watch, number>();
  #steps = 0;
  /** Changes when a handler has answered. */
  readonly #answers = signal(0);
  /** A `canMatch` whose eviction has led to no route at all, which the router allows at `/`. */
  #stranded: Finding | undefined;
  /** Set while the navigation under way is one of ours. */
  #onEnding: OnEnding | undefined;

  constructor() {
    onNavigationEnding(this.#router, (ending, target) => this.#ended(ending, target));
    sureEffect(() => {
      this.#answers();
      // A navigation under way may be leaving the page already, as after a logout button.
      if (!this.#router.currentNavigation()) {
        const findings = this.#find();
        const refusals = this.#ledger.refusalsOf(this.#router.routerState.snapshot.root);
        const lifted = refusals.filter((watch) => watch.mayMatchNow());
        refusals.forEach((watch) => lifted.includes(watch) || this.#evictions.delete(watch));
        // As in a navigation, matching comes before activation.
        untracked(
          () => (this.#steps < MAX_STEPS && this.#offerMatch(lifted)) || this.#step(findings),
        );
        if (!this.#onEnding && !findings.some(({ denial }) => denial)) {
          this.#steps = 0;
        }
      }
    });
  }

  /** The eviction that a guard has set off, until its denial ends. */
  evictionOf(watch: Watch): Eviction | undefined {
    return this.#evictions.get(watch);
  }

  /** Whether a page is showing to which access has ended. */
  isClosingPage(): boolean {
    return untracked(() => this.#denied().length > 0);
  }

  #active(): Omit<Finding, 'denial'>[] {
    return flattenRoutes(this.#router.routerState.snapshot.root).flatMap((route) =>
      this.#ledger.guardsOf(route).map((watch) => ({ route, watch })),
    );
  }

  #find(): Finding[] {
    return this.#stranded
      ? [this.#stranded]
      : this.#active().map((it) => ({ ...it, denial: it.watch.denial() }));
  }

  /** Tries once for a route that would now match. If that fails, the page is no worse for it. */
  #offerMatch(lifted: readonly Watch[]): boolean {
    const rematch = (): Promise<boolean> => this.#exits.rematch();
    const offer =
      lifted.map((watch) => this.#evictions.get(watch)).find((it) => it?.next()) ??
      (lifted.every((watch) => this.#evictions.has(watch)) ? undefined : new Eviction([rematch]));
    if (offer) {
      this.#steps++;
      lifted.forEach((watch) => this.#evictions.set(watch, offer));
      this.#try(rematch, (ending) => offer.tried(ending, []));
    }
    return !!offer;
  }

  #step(findings: readonly Finding[]): void {
    for (const { watch, denial } of findings) {
      const eviction = this.#evictions.get(watch);
      const isOver = denial === null && eviction && !eviction.isAsking && !eviction.isRedirectDue;
      const isNews = denial && eviction?.heldAt && !watch.stillStands(eviction.heldAt, denial);
      if (isOver || isNews) {
        this.#evictions.delete(watch);
      }
      if (denial === null || isNews) {
        this.#detours.delete(watch);
      }
    }

    // The outermost denial speaks for all: its way out mostly ends the others too.
    const first = findings.find((it) => it.denial || this.#evictions.get(it.watch)?.isRedirectDue);
    if (first) {
      const { watch, denial } = first;
      const eviction = this.#evictions.get(watch) ?? this.#begin(first);
      const exit = eviction.next();
      if (exit === 'handler') {
        this.#askHandler(first, eviction);
      } else if (exit) {
        const standing = denial ? watch.standing(denial) : [];
        this.#try(exit, (ending, target) => {
          eviction.tried(ending, standing, target);
          const { root } = this.#router.routerState.snapshot;
          if (
            eviction.exits.length &&
            !root.firstChild &&
            this.#ledger.refusalsOf(root).length &&
            !watch.injector.destroyed
          ) {
            this.#stranded = first;
          }
        });
      } else if (eviction.heldAt && !eviction.isAsking) {
        this.#goAround(findings, eviction);
      }
    }
  }

  /** A page that holds the user does not keep the denied outlets beside it open. */
  #goAround(findings: readonly Finding[], eviction: Eviction): void {
    const router = this.#router;
    for (const { route, watch } of findings.filter(({ denial }) => denial)) {
      const tried = this.#detours.get(watch) ?? 0;
      const url = detours(route, eviction.heldFrom ?? watch.settings.fallbackUrl, router)[tried];
      if (url) {
        this.#detours.set(watch, tried + 1);
        return this.#try(() => this.#exits.detour(url));
      }
    }
    if (!eviction.exits.length && !eviction.isReported) {
      eviction.isReported = true;
      this.#errors.handleError(
        new NgAbilityError('unsupported-angular', ngDevMode && stuckMessage(router.url)),
      );
    }
  }

  #begin({ watch, denial }: Finding): Eviction {
    const exits = this.#exits;
    const { fallbackUrl, onEvict } = watch.settings;
    const fallbacks: Exit[] = [
      () => exits.leave(fallbackUrl, []),
      () => exits.arriveAt(fallbackUrl),
    ];
    const rematch: Exit = () => exits.rematch();
    // canMatch has no handler, but one that knows a login page beats a blank one. That of
    // provideAuthorization() always does.
    const afterRematch: Exit[] = watch.injector.get(STRICT_GUARDS, null)
      ? ['handler', ...fallbacks]
      : [...fallbacks, 'handler'];
    const eviction = new Eviction([
      ...(this.#steps++ >= MAX_STEPS
        ? fallbacks.slice(0, 1)
        : denial === STALE
          ? [rematch, ...fallbacks]
          : watch.call.activation
            ? ['handler' as const, ...fallbacks]
            : [rematch, ...afterRematch]),
      () => exits.showNothing(fallbackUrl),
    ]);
    this.#evictions.set(watch, eviction);
    try {
      onEvict();
    } catch (error) {
      this.#errors.handleError(error);
    }
    return eviction;
  }

  #askHandler({ route, watch, denial }: Finding, eviction: Eviction): void {
    const { routerState } = this.#router;
    const excuse = watch.handling(denial!);
    eviction.exits.shift();
    eviction.isAsking = true;
    void askHandler(watch, route, routerState.snapshot, denial!).then((result) => {
      eviction.isAsking = false;
      if (result === true && watch.call.activation) {
        // `router.navigate()` gives `true` too. After a navigation, the handler is asked anew.
        if (this.#router.routerState === routerState && !this.#router.currentNavigation()) {
          excuse();
        }
        this.#evictions.delete(watch);
      } else if (typeof result === 'object') {
        const { redirectTo, navigationBehaviorOptions } =
          result instanceof RedirectCommand ? result : new RedirectCommand(result);
        // The page's own URL means "ask again", as after a second factor, and the next step does.
        if (this.#router.serializeUrl(redirectTo) !== this.#router.url) {
          eviction.isRedirectDue = true;
          eviction.exits.unshift(() =>
            this.#exits.leave(redirectTo, this.#denied(), navigationBehaviorOptions),
          );
        }
      }
      this.#answers.update((count) => count + 1);
    });
  }

  #denied(): ActivatedRouteSnapshot[] {
    return this.#find().flatMap(({ route, denial }) => (denial ? [route] : []));
  }

  #try(exit: () => Promise<unknown>, onEnding: OnEnding = () => undefined): void {
    this.#onEnding = onEnding;
    exit().catch((error) => error?.code === NO_MATCH || reportUnlessRefusal(this.#errors, error));
  }

  #ended(ending: Ending, target: string | undefined): void {
    const onEnding = this.#onEnding;
    this.#onEnding = this.#stranded = undefined;
    if (onEnding) {
      onEnding(ending, target);
    } else if (ending === 'over' && target) {
      // Not after `held`, or a navigation to the page itself: the user has just chosen to stay.
      for (const { watch } of this.#active()) {
        const eviction = this.#evictions.get(watch);
        if (eviction) {
          eviction.mayRetry = true;
        }
      }
    }
  }
}
