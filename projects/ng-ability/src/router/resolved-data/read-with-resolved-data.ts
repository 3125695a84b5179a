/*
 * Lets a guard read resolved data, although the router runs guards before resolvers.
 *
 * The callback gets a view of the snapshot. Reading a key whose resolver has yet to run
 * interrupts the callback; that resolver runs early, and the callback starts over.
 */
import { type EnvironmentInjector, runInInjectionContext } from '@angular/core';
import {
  ActivatedRouteSnapshot,
  type Data,
  type ResolveFn,
  type RouterStateSnapshot,
} from '@angular/router';
import { catchError, defer, mergeMap, type Observable, of, take } from 'rxjs';
import { warnOfQueryRead } from '../development/query-warning';
import { toStream } from '../observables';
import { type DataKey, resolveEarly, resolvedKeys, resultsOf } from './resolve-early';

/**
 * Emits what `read` returns once the data that it reads is there.
 *
 * @param clearance - Must emit before a resolver may start.
 */
export function readWithResolvedData(
  read: ResolveFn<unknown>,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
  clearance: Observable<unknown> = of(true),
): Observable<unknown> {
  let missing: Observable<unknown> | undefined;

  const valueOf = (owner: ActivatedRouteSnapshot, key: DataKey): unknown => {
    const values = resultsOf(owner, injector).get(key)?.values;
    if (!values?.length) {
      missing = clearance.pipe(mergeMap(() => resolveEarly(owner, key, state, injector)));
      throw missing;
    }
    return values[0];
  };

  const dataOf = (snapshot: ActivatedRouteSnapshot): Data => {
    const data = { ...snapshot.data };
    for (const owner of snapshot.pathFromRoot) {
      const below = snapshot.pathFromRoot.slice(owner.pathFromRoot.length);
      for (const key of resolvedKeys(owner)) {
        if (!below.some(({ routeConfig }) => key in (routeConfig?.data ?? {}))) {
          Object.defineProperty(data, key, {
            get: () => valueOf(owner, key),
            configurable: true,
            enumerable: true,
          });
        }
      }
    }
    return data;
  };

  // One view for each snapshot: the router's functions find a route in its tree by identity.
  const views = new Map<unknown, unknown>();
  const view = (value: unknown): unknown => {
    if (value instanceof ActivatedRouteSnapshot && !views.has(value)) {
      const get = (target: ActivatedRouteSnapshot, key: DataKey): unknown => {
        if (ngDevMode) {
          warnOfQueryRead(key, route, injector);
        }
        return key === 'data' ? dataOf(target) : view(Reflect.get(target, key));
      };
      views.set(value, new Proxy(value, { get }));
    }
    return Array.isArray(value) ? value.map(view) : (views.get(value) ?? value);
  };

  return defer(() =>
    toStream(
      runInInjectionContext(injector, () => read(view(route) as ActivatedRouteSnapshot, state)),
    ),
  ).pipe(
    take(1),
    catchError((error) => {
      if (!missing) {
        throw error;
      }
      return of(null);
    }),
    // `missing` decides, not the error: the callback may have caught the interruption.
    mergeMap(
      (thing) =>
        missing?.pipe(mergeMap(() => readWithResolvedData(read, route, state, injector))) ??
        of(thing),
    ),
  );
}
