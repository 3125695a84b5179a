import { DestroyRef, EnvironmentInjector, inject, untracked } from '@angular/core';
import { type ActivatedRouteSnapshot, Router, RoutesRecognized } from '@angular/router';
import type { ɵAbilityScope, ɵObservedCheck, ɵSourceDetails } from 'ng-ability';
import type { ɵMatcherIndex } from 'ng-ability/policy';
import type { Mask } from '../snapshots/mask';
import type { ScopeInfo } from './check-row';

/** The app's scopes, and the names that they and their guards get from URLs. */
export class ScopeRegistry {
  readonly all = new Map<ɵAbilityScope, ScopeInfo>();
  readonly #indexes = new WeakMap<ɵAbilityScope, ɵMatcherIndex>();
  readonly #probedOnly = new WeakSet<ɵAbilityScope>();
  readonly #injector = inject(EnvironmentInjector);
  #count = 0;
  #isWatching = false;

  constructor(private readonly mask: Mask) {}

  /**
   * Call it in the scope's injection context.
   *
   * @param isProbed - The inspector is opening it, perhaps to stand in for a route's own.
   */
  open(scope: ɵAbilityScope, isProbed: boolean): void {
    if (isProbed) {
      this.#probedOnly.add(scope);
    }
    const id = ++this.#count;
    // An injector does not say which route it belongs to, so the URL that opened it stands in.
    const navigation = scope.parent && untracked(() => this.#router()?.currentNavigation?.());
    const url = navigation && this.mask.later(String(navigation.extractedUrl).split(/[?#;]/)[0]);
    const isTaken = url && [...this.all.values()].some(({ name }) => name === `Route ${url()}`);
    const suffix = isTaken ? ` (${id})` : '';
    this.all.set(scope, {
      id,
      scope,
      get name() {
        return url ? `Route ${url()}${suffix}` : scope.parent ? `Scope (${id})` : 'Root';
      },
    });
    inject(DestroyRef).onDestroy(() => this.all.delete(scope));
  }

  /** Notes that the app has made a check in a scope. */
  use(scope: ɵAbilityScope | null): void {
    while (scope && this.#probedOnly.delete(scope)) {
      scope = scope.parent;
    }
  }

  /** The scopes that the app has opened or used. */
  ofTheApp(): ScopeInfo[] {
    return [...this.all.values()].filter(({ scope }) => !this.#probedOnly.has(scope));
  }

  /** The index of a check's scope, if the app has loaded it. Loading it would create abilities. */
  loadedIndex({ scope, trace }: ɵObservedCheck): ɵMatcherIndex | undefined {
    let index = this.#indexes.get(scope);
    if (!index && (trace.asked.length || trace.attempts.length)) {
      this.#indexes.set(scope, (index = scope.index()));
    }
    return index;
  }

  labelGuard({ name, url, route }: ɵSourceDetails<'guard'>): () => string {
    this.#router();
    if (route) {
      this.#learn((route as Partial<ActivatedRouteSnapshot>).root ?? route);
    }
    const masked = this.mask.later(url);
    return () => `${name} ${masked()}`;
  }

  maskLater(url: string): () => string {
    return this.mask.later(url);
  }

  /** It may be a test's stub, with any member missing. */
  #router(): Partial<Router> | null {
    const router: Partial<Router> | null = this.#injector.get(Router, null);
    if (!this.#isWatching) {
      this.#isWatching = true;
      router?.events?.subscribe?.(
        (event) => event instanceof RoutesRecognized && this.#learn(event.state.root),
      );
    }
    return router;
  }

  #learn({ params, queryParams, children }: Partial<ActivatedRouteSnapshot>): void {
    this.mask.learnParameters(params, queryParams);
    children?.forEach((child) => this.#learn(child));
  }
}
