// Says what became of an attempt to leave a page. One attempt may be several navigations: a guard may
// redirect, and a `canDeactivate` guard may refuse by navigating back to its own page.
import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { NavigationTracker } from '../navigation-tracker';
import { flattenRoutes } from '../route-tree';

/** How an attempt ended. `ended` is every other end, whether or not the page has closed. */
export type ExitOutcome = 'overtaken' | 'blockedByCanDeactivate' | 'ended';

/**
 * Reports how each attempt ends, be it the app's or an eviction's. It runs in an injection context.
 *
 * @param listener - Also gets the URL that the attempt was bound for, unless that is where it began.
 */
export function onExitOutcome(
  listener: (outcome: ExitOutcome, target: string | undefined) => void,
): void {
  const router = inject(Router);
  let [from, to] = [router.url, router.url];
  let hasCanDeactivate = false;
  /** A navigation that another replaced while `canDeactivate` ran. Where that one ends says why. */
  let replaced: { readonly isOvertaken: boolean; readonly target: string } | undefined;

  const report = (outcome: ExitOutcome): void => {
    const earlier = replaced;
    replaced = undefined;
    if (earlier && to === from) {
      return listener('blockedByCanDeactivate', earlier.target);
    }
    if (earlier?.isOvertaken) {
      listener('overtaken', earlier.target);
    }
    listener(outcome, to === from ? undefined : to);
  };

  inject(NavigationTracker).follow({
    started: ({ url }) => ([from, to] = [router.url, url]),
    guardsStarted({ urlAfterRedirects }) {
      to = urlAfterRedirects;
      hasCanDeactivate = flattenRoutes(router.routerState.snapshot.root).some(
        ({ routeConfig }) => routeConfig?.canDeactivate?.length,
      );
    },
    ended({ reason, url, wasDeactivating }) {
      if (reason === 'skipped') {
        [from, to] = [router.url, url];
      }
      const isByCanDeactivate = wasDeactivating && hasCanDeactivate;
      if (isByCanDeactivate && (reason === 'overtaken' || reason === 'redirected')) {
        replaced ??= { isOvertaken: reason === 'overtaken', target: to };
      } else if (isByCanDeactivate && reason === 'refused') {
        report('blockedByCanDeactivate');
      } else if (reason !== 'redirected') {
        report(reason === 'overtaken' ? 'overtaken' : 'ended');
      }
    },
  });
}
