import { effect, ErrorHandler, inject, Injectable, signal, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  PRIMARY_OUTLET,
  RedirectCommand,
  Router,
} from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import { flattenRoutes } from '../route-tree';
import { askHandler, reportUnlessRefusal } from './ask-handler';
import { Eviction, type Exit } from './eviction';
import { Exits } from './exits';
import { type Ending, onNavigationEnding } from './navigation-ends';
import type { Watch } from './watch';
import { WatchLedger } from './watch-ledger';

/** Steps without a rest, after which an app that undoes each of them gets only the fallback. */
const MAX_STEPS = 30;

/** The router's NG04002, which the next exit answers. */
const NO_MATCH = 4002;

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
  /** The guards whose outlets have been closed around a held page. */
  readonly #closed = new WeakSet<Watch>();
  #steps = 0;
  /** Changes when a handler has answered. */
  readonly #answers = signal(0);
  /** Set while the navigation under way is one of ours. */
  #onEnding: ((ending: Ending) => void) | undefined;

  constructor() {
    onNavigationEnding(this.#router, (ending) => this.#ended(ending));
    effect(() => {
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

  #active(): Omit<Finding, 'denial'>[] {
    return flattenRoutes(this.#router.routerState.snapshot.root).flatMap((route) =>
      this.#ledger.guardsOf(route).map((watch) => ({ route, watch })),
    );
  }

  #find(): Finding[] {
    return this.#active().map((it) => ({ ...it, denial: it.watch.denial() }));
  }

  /** Tries once for a route that would now match. If that fails, the page is no worse for it. */
  #offerMatch(lifted: readonly Watch[]): boolean {
    const rematch: Exit = () => this.#exits.rematch();
    const offer =
      lifted.map((watch) => this.#evictions.get(watch)).find((it) => it?.next()) ??
      (lifted.every((watch) => this.#evictions.has(watch)) ? undefined : new Eviction([rematch]));
    if (offer) {
      this.#steps++;
      lifted.forEach((watch) => this.#evictions.set(watch, offer));
      this.#try(offer.next()!, (ending) => offer.tried(ending, []));
    }
    return !!offer;
  }

  #step(findings: readonly Finding[]): void {
    for (const { watch, denial } of findings) {
      const eviction = this.#evictions.get(watch);
      const isOver = denial === null && eviction?.exits && !eviction.isRedirectDue;
      const isNews = denial && eviction?.heldAt && !watch.stillStands(eviction.heldAt, denial);
      if (isOver || isNews) {
        this.#evictions.delete(watch);
      }
    }

    // The outermost denial speaks for all: its way out mostly ends the others too.
    const first = findings.find((it) => it.denial || this.#evictions.get(it.watch)?.isRedirectDue);
    if (first) {
      const { watch, denial } = first;
      const eviction = this.#evictions.get(watch) ?? this.#begin(first);
      const exit = eviction.next();
      if (exit) {
        const standing = denial ? watch.standing(denial) : [];
        this.#try(exit, (ending) => eviction.tried(ending, standing));
      } else if (eviction.heldAt) {
        this.#closeOutlets(findings);
      }
    }
  }

  /** A page that holds the user does not keep the denied outlets beside it open. */
  #closeOutlets(findings: readonly Finding[]): void {
    const free = findings.filter(({ route, watch, denial }) => {
      const named = route.pathFromRoot.filter(({ outlet }) => outlet !== PRIMARY_OUTLET).pop();
      const mayHold = (it: ActivatedRouteSnapshot): unknown =>
        it.routeConfig?.canDeactivate?.length;
      return denial && named && !this.#closed.has(watch) && !flattenRoutes(named).some(mayHold);
    });
    if (free.length) {
      free.forEach(({ watch }) => this.#closed.add(watch));
      const routes = free.map(({ route }) => route);
      this.#try(
        () => this.#exits.leave(this.#router.url, routes),
        () => undefined,
      );
    }
  }

  #begin({ route, watch, denial }: Finding): Eviction {
    const exits = this.#exits;
    const eviction = new Eviction();
    const fallbacks: Exit[] = [
      () => exits.leave(watch.fallbackUrl, []),
      () => exits.showNothing(watch.fallbackUrl),
    ];
    this.#evictions.set(watch, eviction);
    if (this.#steps++ >= MAX_STEPS) {
      eviction.exits = fallbacks;
      return eviction;
    }
    if (!watch.call.activation) {
      eviction.exits = [() => exits.rematch(), ...fallbacks];
      return eviction;
    }

    const { routerState } = this.#router;
    const excuse = watch.handling(denial!);
    void askHandler(watch, route, routerState.snapshot, denial!).then((result) => {
      eviction.exits = fallbacks;
      if (result === true) {
        // `router.navigate()` gives `true` too. After a navigation, the handler is asked anew.
        if (this.#router.routerState === routerState && !this.#router.currentNavigation()) {
          excuse();
        }
        this.#evictions.delete(watch);
      } else if (result) {
        const { redirectTo, navigationBehaviorOptions } =
          result instanceof RedirectCommand ? result : new RedirectCommand(result);
        // The page's own URL means "ask again", as after a second factor, and the next step does.
        if (this.#router.serializeUrl(redirectTo) !== this.#router.url) {
          eviction.isRedirectDue = true;
          fallbacks.unshift(() =>
            exits.leave(redirectTo, this.#denied(), navigationBehaviorOptions),
          );
        }
      }
      this.#answers.update((count) => count + 1);
    });
    return eviction;
  }

  #denied(): ActivatedRouteSnapshot[] {
    return this.#find().flatMap(({ route, denial }) => (denial ? [route] : []));
  }

  #try(exit: Exit, onEnding: (ending: Ending) => void): void {
    this.#onEnding = onEnding;
    exit().catch((error) => error?.code === NO_MATCH || reportUnlessRefusal(this.#errors, error));
  }

  #ended(ending: Ending): void {
    const onEnding = this.#onEnding;
    this.#onEnding = undefined;
    if (onEnding) {
      onEnding(ending);
    } else if (ending === 'over') {
      // Not after `held`: a user who has just chosen to stay is not asked again at once.
      for (const { watch } of this.#active()) {
        const eviction = this.#evictions.get(watch);
        if (eviction) {
          eviction.mayRetry = true;
        }
      }
    }
  }
}
