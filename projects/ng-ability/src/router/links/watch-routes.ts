import { afterEveryRender, DestroyRef, inject, NgZone, untracked } from '@angular/core';
import { Router } from '@angular/router';
import { NavigationTracker } from '../navigation-tracker';
import { afterResetConfig } from '../router-patches';

/** Calls `look` whenever the routes or their injectors may have changed, which no event tells. */
export function watchRoutes(look: () => void, navigated: () => void): void {
  const zone = inject(NgZone);
  let timer: ReturnType<typeof setTimeout> | undefined;
  // The router puts loaded routes in place, and preloads or cleans up injectors, after its events.
  const lookLater = (): void => {
    clearTimeout(timer);
    timer = zone.runOutsideAngular(() => setTimeout(look));
  };
  const stop = inject(NavigationTracker).follow({
    loaded: lookLater,
    ended({ reason }) {
      if (reason !== 'skipped') {
        navigated();
        look();
        lookLater();
      }
    },
  });
  inject(DestroyRef).onDestroy(() => {
    stop();
    clearTimeout(timer);
  });

  afterResetConfig(inject(Router), () => untracked(look));
  // For a change in place. The first link may be checked inside a computed.
  untracked(() => afterEveryRender(look));
}
