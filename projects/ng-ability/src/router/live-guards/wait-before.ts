import { EnvironmentInjector, inject } from '@angular/core';
import { GuardsCheckEnd, NavigationStart, type Route, type Router } from '@angular/router';
import { ɵDENIED as DENIED, ɵPENDING as PENDING } from 'ng-ability/policy';
import { first, Observable, take } from 'rxjs';
import { whenDecided } from '../../injection/when-decided';

/**
 * Has a route that is about to be activated wait, as if for a guard of its own. The router asks no
 * guard of a route that stays, so the page below would open on an answer that is being replaced.
 *
 * @param then - Runs when the wait is over. If time runs out first, the navigation is refused.
 */
export function waitBefore(
  route: Route,
  router: Router,
  isPending: () => boolean,
  then: () => void,
): void {
  let hasWaited = false;
  const wait = (): Observable<boolean> => {
    hasWaited = true;
    const injector = inject(EnvironmentInjector);
    return new Observable((subscriber) =>
      whenDecided(
        injector,
        () => (isPending() ? PENDING : DENIED),
        (last) => {
          then();
          subscriber.next(last !== PENDING);
        },
      ),
    );
  };
  // The router's own copy of the route. It has read the list by its next event.
  const own = route.canActivate;
  route.canActivate = [wait, ...(own ?? [])];
  router.events.pipe(take(1)).subscribe(() => (route.canActivate = own));
  // Should it have read the list sooner, the door stays shut.
  router.events
    .pipe(first((it) => it instanceof GuardsCheckEnd || it instanceof NavigationStart, null))
    .subscribe((end) => {
      if (end instanceof GuardsCheckEnd && end.shouldActivate && !hasWaited) {
        router.currentNavigation()?.abort();
      }
    });
}
