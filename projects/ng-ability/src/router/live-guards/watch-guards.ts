import {
  DestroyRef,
  effect,
  ErrorHandler,
  inject,
  Injector,
  signal,
  untracked,
} from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  NavigationEnd,
  NavigationStart,
  type Route,
  Router,
} from '@angular/router';
import { evict, rematch } from './evict';
import { findActiveRoute } from '../find-route';
import type { GuardCheck } from '../guards/guard-watcher';

interface Watch extends GuardCheck {
  /** The answer that was last acted on. */
  allowed: boolean;
}

/** Keeps the checks that led to the current page, and acts when one of them changes its answer. */
export function watchGuards(fallbackUrl: string): (check: GuardCheck, allowed: boolean) => void {
  const router = inject(Router);
  const injector = inject(Injector);
  const active = signal<readonly Watch[]>([]);
  let arriving: Watch[] = [];
  const isActing = signal(false);

  const snapshotOf = (config: Route | null): ActivatedRouteSnapshot | undefined =>
    findActiveRoute(router, (route) => route.routeConfig === config);

  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationEnd) {
      // canMatch runs on every navigation; other guards are skipped for a route that stays.
      const kept = untracked(active).filter(
        (old) =>
          !old.isMatch &&
          !arriving.some((it) => it.guard === old.guard && it.config === old.config),
      );
      // A canMatch that refused is kept too: it is why its fallback is showing.
      active.set(
        [...kept, ...arriving].filter((it) => snapshotOf(it.config) || (it.isMatch && !it.allowed)),
      );
    }
    if (event instanceof NavigationEnd || event instanceof NavigationStart) {
      arriving = [];
    }
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());

  effect(() => {
    // A navigation under way may be leaving the page already, as after a logout button.
    if (router.currentNavigation() || isActing()) {
      return;
    }
    const changes = active()
      .map((watch) => ({ watch, decision: watch.ask() }))
      .filter(
        ({ watch, decision }) =>
          decision.outcome !== 'pending' && decision.allowed !== watch.allowed,
      );
    // As in a navigation, matching comes before activation.
    const isRematch = changes.some(({ watch }) => watch.isMatch);
    const handled = changes.filter(({ watch }) => watch.isMatch || !isRematch);
    handled.forEach(({ watch, decision }) => (watch.allowed = decision.allowed));
    const denials = handled.filter(({ decision }) => !decision.allowed);

    if (isRematch || denials.length) {
      isActing.set(true);
      untracked(() =>
        isRematch
          ? rematch(router, denials.length ? fallbackUrl : undefined)
          : evict(
              router,
              denials.map(({ watch, decision }) => ({
                injector: watch.injector,
                route: snapshotOf(watch.config)!,
                decision,
              })),
              fallbackUrl,
            ),
      )
        .catch((error: unknown) => injector.get(ErrorHandler).handleError(error))
        .finally(() => isActing.set(false));
    }
  });

  return (check, allowed) => arriving.push({ ...check, allowed });
}
