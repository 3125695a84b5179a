import { inject, InjectionToken, type Injector, runInInjectionContext } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  type GuardResult,
  type MaybeAsync,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import type { AbilityDecision } from '../../decision/ability-decision';
import { NgAbilityError } from '../../definition/ng-ability-error';
import { ABILITY_UNAUTHORIZED_HANDLER } from './unauthorized-handlers';

const MAX_DENIED_HOPS = 4;

/** The navigations that were denied since the router last came to rest. */
const DENIED_HOPS = new InjectionToken<Set<RouterStateSnapshot>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'DENIED_HOPS' : '',
  {
    factory: () => {
      const hops = new Set<RouterStateSnapshot>();
      inject(Router).events.subscribe((event) => {
        if (
          event instanceof NavigationEnd ||
          event instanceof NavigationError ||
          event instanceof NavigationSkipped ||
          (event instanceof NavigationCancel && event.code !== NavigationCancellationCode.Redirect)
        ) {
          hops.clear();
        }
      });
      return hops;
    },
  },
);

/** Runs the route's unauthorized handler, unless its redirects are going in circles. */
export function handleDenial(
  injector: Injector,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  decision: AbilityDecision,
): MaybeAsync<GuardResult> {
  const hops = injector.get(DENIED_HOPS).add(state);
  if (hops.size === MAX_DENIED_HOPS + 1) {
    throw new NgAbilityError('redirect-loop', ngDevMode && redirectLoopMessage(hops));
  }
  // A navigation error handler may redirect even that error. The next hop is then cancelled.
  return (
    hops.size <= MAX_DENIED_HOPS &&
    runInInjectionContext(injector, () =>
      inject(ABILITY_UNAUTHORIZED_HANDLER)(route, state, decision),
    )
  );
}

function redirectLoopMessage(hops: Set<RouterStateSnapshot>): string {
  const paths = [...hops].map(({ url }) => url.split(/[?#]/)[0]);
  return (
    `Denied routes keep redirecting: ${paths.join(' → ')}. ` +
    'Redirect to a page that the user may open.'
  );
}
