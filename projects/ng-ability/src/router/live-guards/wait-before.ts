import { EnvironmentInjector, inject } from '@angular/core';
import type { Route } from '@angular/router';
import { ɵDENIED as DENIED, ɵPENDING as PENDING } from 'ng-ability/policy';
import { Observable } from 'rxjs';
import { whenDecided } from '../../injection/when-decided';
import type { NavigationTracker } from '../navigation-tracker';
import { prependGuard } from '../router-patches';

interface Wait {
  isPending(): boolean;
  /** Runs when the wait is over. If time has run out, the navigation is refused after it. */
  afterWait(): void;
  /** Runs if the router has not waited, because it no longer reads a route's guards when it did. */
  abort(): void;
}

/**
 * Has the route that is being activated wait, as if for a guard of its own. The router runs no guard
 * of a route that stays active, so a page below would open on a decision that is being replaced.
 */
export function waitBefore(
  route: Route,
  tracker: NavigationTracker,
  { isPending, afterWait, abort }: Wait,
): void {
  let hasWaited = false;
  const guard = (): Observable<boolean> => {
    hasWaited = true;
    const injector = inject(EnvironmentInjector);
    return new Observable((subscriber) =>
      whenDecided(
        injector,
        () => (isPending() ? PENDING : DENIED),
        (last) => {
          afterWait();
          subscriber.next(last !== PENDING);
        },
      ),
    );
  };

  const removeGuard = prependGuard(route, guard);
  const finish = (): void => {
    removeGuard();
    stopFollowing();
  };
  const stopFollowing = tracker.follow({
    guardsPassed() {
      finish();
      if (!hasWaited) {
        abort();
      }
    },
    ended: finish,
  });
}
