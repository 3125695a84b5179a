import type { EnvironmentInjector } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  RedirectCommand,
  type RouterStateSnapshot,
  UrlTree,
} from '@angular/router';
import { concat, defer, every, filter, first, map, Observable } from 'rxjs';
import { toStream } from '../observables';
import { callAsRouter } from './call-as-router';
import { injectorOf } from './route-injector';

const ABSTAIN = Symbol();

/** The router's state as a guard gets it in a trial: a call by another guard, not by the router. */
type TrialState = RouterStateSnapshot & { [ABSTAIN](): void };

/** Whether a guard is being called by another guard, which only wants to know if it would pass. */
export function isTrial(state: RouterStateSnapshot): state is TrialState {
  return ABSTAIN in state;
}

/**
 * Emits if the other `canActivateChild` guards above a route pass. Otherwise it ends empty, or throws
 * the first redirect. The router runs these guards side by side and tells none of another's result,
 * so each is called once more, in a trial. They must bear that anyway: the router calls them for
 * every level below.
 */
export function childGuardsPass(
  self: unknown,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
): Observable<unknown> {
  if (isTrial(state)) {
    // This guard needs a resolver too, so neither can go first. It tells the calling guard to go on.
    // It does not return true, which a guard of the app's around it could pass to the router.
    return new Observable(() => state[ABSTAIN]());
  }
  const callInTrial = (above: ActivatedRouteSnapshot, guard: unknown): Observable<boolean> =>
    new Observable((subscriber) => {
      const trial: TrialState = Object.assign(Object.create(Object.getPrototypeOf(state)), state, {
        [ABSTAIN]: () => subscriber.next(true),
      });
      return toStream(
        callAsRouter(injectorOf(above, injector), guard, 'canActivateChild', route, trial),
      ).subscribe(subscriber);
    }).pipe(
      first(),
      map((result) => {
        if (result instanceof UrlTree || result instanceof RedirectCommand) {
          throw result instanceof UrlTree ? new RedirectCommand(result) : result;
        }
        return result !== false;
      }),
    );

  return defer(() => {
    const listed = route.pathFromRoot
      .slice(0, -1)
      .reverse()
      .flatMap((above) =>
        (above.routeConfig?.canActivateChild ?? []).map((guard) => ({ above, guard })),
      );
    const others = listed.filter(({ guard }) => guard !== self);
    // Unlisted, this guard runs inside one of the others, which would end up waiting for itself.
    const toCall = others.length < listed.length ? others : [];
    return concat(...toCall.map(({ above, guard }) => callInTrial(above, guard)));
  }).pipe(every(Boolean), filter(Boolean));
}
