import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  type Event,
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  ResolveEnd,
  RouteConfigLoadEnd,
  Router,
} from '@angular/router';
import { Subject } from 'rxjs';

/**
 * Why a navigation ended.
 *
 * - `arrived`: its page is open.
 * - `skipped`: it never began, as when its URL was the present one.
 * - `redirected`: a guard or a resolver redirected, and the next navigation follows at once.
 * - `overtaken`: another navigation began.
 * - `refused`: a guard returned `false`.
 * - `aborted`: `abort()` was called, or a resolver gave nothing.
 * - `failed`: something threw, or no route matched.
 */
export type EndReason =
  'arrived' | 'skipped' | 'redirected' | 'overtaken' | 'refused' | 'aborted' | 'failed';

/** How a navigation ended. */
export interface NavigationResult {
  readonly id: number;
  readonly url: string;
  readonly reason: EndReason;
  /** Whether it ended in the phase in which the router runs `canDeactivate` guards, and no others. */
  readonly wasDeactivating: boolean;
}

/** The steps of a navigation, in the order in which they come. No signal that they read is tracked. */
export interface NavigationListener {
  started?(event: NavigationStart): void;
  /** The routes have matched. The `canDeactivate` guards run next. */
  guardsStarted?(event: GuardsCheckStart): void;
  /** This route's `canActivate` guards, and the `canActivateChild` guards above it, run next. */
  activating?(route: ActivatedRouteSnapshot): void;
  guardsPassed?(event: GuardsCheckEnd): void;
  /** The resolvers are done. Only lazy components and a view transition may still be awaited. */
  resolved?(): void;
  /** Lazy routes or a lazy component have loaded, in a navigation or by preloading. */
  loaded?(): void;
  ended?(result: NavigationResult): void;
}

/** The library's one subscription to the router's events. All else follows the steps that it announces. */
@Injectable({ providedIn: 'root' })
export class NavigationTracker {
  readonly #steps = new Subject<(listener: NavigationListener) => void>();
  #startCount = 0;
  #isDeactivating = false;

  constructor() {
    inject(Router).events.subscribe((event) => untracked(() => this.#announce(event)));
  }

  /** @returns A function that stops the listener. */
  follow(listener: NavigationListener): () => void {
    const subscription = this.#steps.subscribe((step) => step(listener));
    return () => subscription.unsubscribe();
  }

  /** Gives a function that tells whether a navigation has begun since this call. */
  watchForStart(): () => boolean {
    const count = this.#startCount;
    return () => this.#startCount !== count;
  }

  #announce(event: Event): void {
    const steps = this.#steps;
    const reason = endReasonOf(event);
    if (reason) {
      const { id, url } = event as NavigationEnd;
      const result = { id, url, reason, wasDeactivating: this.#isDeactivating };
      this.#isDeactivating = false;
      steps.next((listener) => listener.ended?.(result));
    } else if (event instanceof NavigationStart) {
      this.#startCount++;
      steps.next((listener) => listener.started?.(event));
    } else if (event instanceof GuardsCheckStart) {
      this.#isDeactivating = true;
      steps.next((listener) => listener.guardsStarted?.(event));
    } else if (event instanceof ActivationStart) {
      this.#isDeactivating = false;
      steps.next((listener) => listener.activating?.(event.snapshot));
    } else if (event instanceof GuardsCheckEnd && event.shouldActivate) {
      this.#isDeactivating = false;
      steps.next((listener) => listener.guardsPassed?.(event));
    } else if (event instanceof ResolveEnd) {
      steps.next((listener) => listener.resolved?.());
    } else if (event instanceof RouteConfigLoadEnd) {
      steps.next((listener) => listener.loaded?.());
    }
  }
}

function endReasonOf(event: Event): EndReason | undefined {
  if (event instanceof NavigationCancel) {
    switch (event.code) {
      case NavigationCancellationCode.Redirect:
        return 'redirected';
      case NavigationCancellationCode.SupersededByNewNavigation:
        return 'overtaken';
      case NavigationCancellationCode.GuardRejected:
        return 'refused';
      default:
        return 'aborted';
    }
  }
  if (event instanceof NavigationEnd) {
    return 'arrived';
  }
  if (event instanceof NavigationSkipped) {
    return 'skipped';
  }
  return event instanceof NavigationError ? 'failed' : undefined;
}
