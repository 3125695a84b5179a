import type { ActivatedRouteSnapshot, GuardResult, RouterStateSnapshot } from '@angular/router';
import { isObservable, shareReplay } from 'rxjs';
import type { Eventual } from '../observables';
import { isInquiry } from './child-guards-pass';

type Sharing = (
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
) => (handle: () => Eventual<GuardResult>) => Eventual<GuardResult>;

/** Lets one guard's handler run once for a route, though the router and another guard both ask. */
export function shareWithInquiry(): Sharing {
  const handled = new WeakMap<
    ActivatedRouteSnapshot,
    { result: Eventual<GuardResult>; isUnclaimed: boolean }
  >();
  return (route, state) => (handle) => {
    let entry = handled.get(route);
    if (!entry || !(entry.isUnclaimed || isInquiry(state))) {
      const result = handle();
      entry = {
        result: isObservable(result)
          ? result.pipe(shareReplay({ bufferSize: 1, refCount: true }))
          : result,
        isUnclaimed: true,
      };
      handled.set(route, entry);
    }
    entry.isUnclaimed &&= isInquiry(state);
    return entry.result;
  };
}
