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
import { flattenRoutes } from '../route-tree';

/** `held` is a refusal by `canDeactivate`. `over` is every other end, good or bad. */
export type Ending = 'overtaken' | 'held' | 'over';

/**
 * Tells how each navigation ends. One that redirects has not ended.
 *
 * @param listener - Also gets the URL that it was bound for, unless that is where it began.
 */
export function onNavigationEnding(
  router: Router,
  listener: (ending: Ending, target: string | undefined) => void,
): void {
  // `canDeactivate` runs between these two events, and is the only guard that does.
  let isDeactivating = false;
  let [from, to] = [router.url, router.url];
  /** A navigation was replaced while `canDeactivate` ran, which may be that guard's way to refuse. */
  let replaced: { readonly ending: Ending; readonly target: string } | undefined;

  const end = (ending: Ending): void => {
    const first = replaced;
    replaced = undefined;
    if (first && to === from) {
      listener('held', first.target);
    } else {
      if (first?.ending === 'overtaken') {
        listener('overtaken', first.target);
      }
      listener(ending, to === from ? undefined : to);
    }
  };

  router.events.subscribe((event) => {
    if (event instanceof NavigationStart || event instanceof NavigationSkipped) {
      [from, to] = [router.url, event.url];
      isDeactivating = false;
    }
    if (event instanceof GuardsCheckStart) {
      to = event.urlAfterRedirects;
      isDeactivating = flattenRoutes(router.routerState.snapshot.root).some(
        ({ routeConfig }) => routeConfig?.canDeactivate?.length,
      );
    } else if (
      event instanceof ActivationStart ||
      (event instanceof GuardsCheckEnd && event.shouldActivate)
    ) {
      isDeactivating = false;
    } else if (event instanceof NavigationCancel) {
      const isOvertaken = event.code === NavigationCancellationCode.SupersededByNewNavigation;
      const isRedirect = event.code === NavigationCancellationCode.Redirect;
      if (isDeactivating && (isOvertaken || isRedirect)) {
        replaced ??= { ending: isOvertaken ? 'overtaken' : 'over', target: to };
      } else if (!isRedirect) {
        const isRefused = event.code === NavigationCancellationCode.GuardRejected;
        end(isOvertaken ? 'overtaken' : isRefused && isDeactivating ? 'held' : 'over');
      }
    } else if (
      event instanceof NavigationEnd ||
      event instanceof NavigationError ||
      event instanceof NavigationSkipped
    ) {
      end('over');
    }
  });
}
