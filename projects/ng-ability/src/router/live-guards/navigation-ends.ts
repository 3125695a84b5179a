import {
  ActivationStart,
  GuardsCheckEnd,
  GuardsCheckStart,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  type Router,
} from '@angular/router';

/** `held` is a refusal by `canDeactivate`. `over` is every other end, good or bad. */
export type Ending = 'overtaken' | 'held' | 'over';

/** Tells how each navigation ends. One that redirects has not ended. */
export function onNavigationEnding(router: Router, listener: (ending: Ending) => void): void {
  // `canDeactivate` runs between these two events, and is the only guard that does.
  let isDeactivating = false;
  router.events.subscribe((event) => {
    if (event instanceof GuardsCheckStart) {
      isDeactivating = true;
    } else if (
      event instanceof ActivationStart ||
      event instanceof NavigationStart ||
      (event instanceof GuardsCheckEnd && event.shouldActivate)
    ) {
      isDeactivating = false;
    } else if (event instanceof NavigationCancel) {
      if (event.code === NavigationCancellationCode.SupersededByNewNavigation) {
        listener('overtaken');
      } else if (event.code !== NavigationCancellationCode.Redirect) {
        const isRefused = event.code === NavigationCancellationCode.GuardRejected;
        listener(isRefused && isDeactivating ? 'held' : 'over');
      }
    } else if (
      event instanceof NavigationEnd ||
      event instanceof NavigationError ||
      event instanceof NavigationSkipped
    ) {
      listener('over');
    }
  });
}
