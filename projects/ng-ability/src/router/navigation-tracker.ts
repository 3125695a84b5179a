import { inject, Injectable, untracked } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  ActivationStart,
  type Event,
  GuardsCheckEnd,
  GuardsCheckStart,
  type NavigationEnd,
  NavigationStart,
  ResolveEnd,
  RouteConfigLoadEnd,
  Router,
} from '@angular/router';
import { Subject } from 'rxjs';
import { type EndReason, endReasonOf } from './end-reason';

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

/**
 * Follows the router's events once, and announces the steps of each navigation to live guards and links.
 * A plain guard needs only `endReasonOf()`, so an app without those features does not bundle this.
 */
@Injectable({ providedIn: 'root' })
export class NavigationTracker {
  readonly #steps = new Subject<(listener: NavigationListener) => void>();
  #isDeactivating = false;

  constructor() {
    inject(Router).events.subscribe((event) => untracked(() => this.#announce(event)));
  }

  /** @returns A function that stops the listener. */
  follow(listener: NavigationListener): () => void {
    const subscription = this.#steps.subscribe((step) => step(listener));
    return () => subscription.unsubscribe();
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
