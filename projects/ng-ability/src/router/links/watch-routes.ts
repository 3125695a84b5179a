import { afterEveryRender, DestroyRef, inject, NgZone, untracked } from '@angular/core';
import {
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  RouteConfigLoadEnd,
  Router,
} from '@angular/router';

/** Calls `look` whenever the routes or their injectors may have changed, which no event tells. */
export function watchRoutes(look: () => void, navigated: () => void): void {
  const [router, zone] = [inject(Router), inject(NgZone)];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const subscription = router.events.subscribe((event) => {
    const hasEnded =
      event instanceof NavigationEnd ||
      event instanceof NavigationCancel ||
      event instanceof NavigationError;
    if (hasEnded) {
      navigated();
      look();
    }
    // Loaded routes are put in place, and injectors preloaded or cleaned up, after these events.
    if (hasEnded || event instanceof RouteConfigLoadEnd) {
      clearTimeout(timer);
      timer = zone.runOutsideAngular(() => setTimeout(look));
    }
  });
  inject(DestroyRef).onDestroy(() => {
    subscription.unsubscribe();
    clearTimeout(timer);
  });

  const { resetConfig } = router;
  router.resetConfig = (routes) => {
    resetConfig.call(router, routes);
    untracked(look);
  };
  // For a change in place. The first link may be asked about inside a computed.
  untracked(() => afterEveryRender(look));
}
