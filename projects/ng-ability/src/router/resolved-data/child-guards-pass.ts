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

type Inquiry = RouterStateSnapshot & { [ABSTAIN](): void };

/** Whether a guard is being asked by another guard, which acts on the answer, not by the router. */
export function isInquiry(state: RouterStateSnapshot): state is Inquiry {
  return ABSTAIN in state;
}

/**
 * Emits if the other `canActivateChild` guards above a route pass, and else ends empty or
 * throws the first redirect. The router runs them all side by side and tells none of another's result, so they are
 * asked once more. They must bear that anyway: the router asks them for every level below.
 */
export function childGuardsPass(
  self: unknown,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
): Observable<unknown> {
  if (isInquiry(state)) {
    // This guard needs a resolver too. It abstains beside its result, which must not be a yes
    // that a guard of the app's could keep for the router.
    return new Observable(() => state[ABSTAIN]());
  }
  const ask = (above: ActivatedRouteSnapshot, guard: unknown): Observable<boolean> =>
    new Observable((subscriber) => {
      const inquiry: Inquiry = Object.assign(Object.create(Object.getPrototypeOf(state)), state, {
        [ABSTAIN]: () => subscriber.next(true),
      });
      return toStream(
        callAsRouter(injectorOf(above, injector), guard, 'canActivateChild', route, inquiry),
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
    const asked = others.length < listed.length ? others : [];
    return concat(...asked.map(({ above, guard }) => ask(above, guard)));
  }).pipe(every(Boolean), filter(Boolean));
}
