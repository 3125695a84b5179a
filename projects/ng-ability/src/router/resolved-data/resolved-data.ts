/*
 * Lets a guard read resolved data, although the router runs guards before resolvers.
 *
 * The callback gets a view of the snapshot. Reading a key whose resolver has yet to run
 * interrupts the callback; that resolver runs, and the callback starts over. Resolvers that run
 * this early get such a view too, because they may count on an ancestor's data.
 *
 * So that the router does not run the resolver again, its entry in the route's `resolve` is
 * wrapped, once, in a function that first looks for an early result. A server shares route
 * configs between users, so the wrapper holds nothing: results are kept per app, by snapshot.
 */
import {
  EnvironmentInjector,
  inject,
  InjectionToken,
  type ProviderToken,
  runInInjectionContext,
} from '@angular/core';
import {
  type ActivatedRoute,
  ActivatedRouteSnapshot,
  type Data,
  OutletContext,
  RedirectCommand,
  type Resolve,
  type ResolveFn,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import { catchError, defer, mergeMap, type Observable, of, take } from 'rxjs';
import { findActiveRoute } from '../find-route';
import { start, type Started, toStream } from '../observables';

type Key = string | symbol;
type Resolver = ResolveFn<unknown> & { [ORIGINAL]?: Resolver };

const ORIGINAL = Symbol();

const EARLY_RESULTS = new InjectionToken<
  WeakMap<ActivatedRouteSnapshot, Map<Key, Started<unknown>>>
>(typeof ngDevMode === 'undefined' || ngDevMode ? 'EARLY_RESULTS' : '', {
  factory: () => new WeakMap(),
});

/**
 * Emits what `read` returns once the data that it reads is there, or the `RedirectCommand` of a
 * resolver that it needed.
 *
 * @param resolving - The route whose resolver `read` is. Like the router, it hides that route's
 * own resolved keys.
 */
export function readWithResolvedData(
  read: (route: ActivatedRouteSnapshot) => unknown,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
  resolving?: ActivatedRouteSnapshot,
): Observable<unknown> {
  let missing: Observable<unknown> | undefined;

  const valueOf = (owner: ActivatedRouteSnapshot, key: Key): unknown => {
    // A route that stays active carries its data object over, and is not resolved again.
    if (findActiveRoute(injector.get(Router), (active) => active.data === owner.data)) {
      return owner.data[key];
    }
    const { values, result } = resolveEarly(owner, key, state, injector);
    if (!values.length || values[0] instanceof RedirectCommand) {
      throw (missing = result);
    }
    return values[0];
  };

  const dataOf = (snapshot: ActivatedRouteSnapshot): Data => {
    const data = { ...snapshot.data };
    for (const owner of snapshot.pathFromRoot) {
      const config = owner.routeConfig;
      for (const key of Reflect.ownKeys((owner !== resolving && config?.resolve) || {})) {
        const isOverridden = snapshot.pathFromRoot
          .slice(owner.pathFromRoot.length)
          .some((below) => key in (below.routeConfig?.data ?? {}));
        if (!isOverridden) {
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

  const view = (value: unknown): unknown =>
    value instanceof ActivatedRouteSnapshot
      ? new Proxy(value, {
          get: (target, key) => (key === 'data' ? dataOf(target) : view(Reflect.get(target, key))),
        })
      : Array.isArray(value)
        ? value.map(view)
        : value;

  return defer(() =>
    toStream(runInInjectionContext(injector, () => read(view(route) as ActivatedRouteSnapshot))),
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
        missing?.pipe(
          mergeMap((loaded) =>
            loaded instanceof RedirectCommand
              ? of(loaded)
              : readWithResolvedData(read, route, state, injector, resolving),
          ),
        ) ?? of(thing),
    ),
  );
}

/** Starts one resolver, unless it has been started for this snapshot. */
function resolveEarly(
  owner: ActivatedRouteSnapshot,
  key: Key,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
): Started<unknown> {
  const bySnapshot = injector.get(EARLY_RESULTS);
  const results = bySnapshot.get(owner) ?? new Map<Key, Started<unknown>>();
  bySnapshot.set(owner, results);

  if (!results.has(key)) {
    const resolvers = owner.routeConfig!.resolve as Record<Key, Resolver>;
    const original = resolvers[key][ORIGINAL] ?? resolvers[key];
    if (resolvers[key] === original) {
      resolvers[key] = handOver(key, original);
    }
    // An outlet context is the public way from a snapshot to its route's injector.
    const outlet = new OutletContext(injector);
    outlet.route = { snapshot: owner } as ActivatedRoute;
    const run = (route: ActivatedRouteSnapshot): unknown => callResolver(original, route, state);
    results.set(key, start(readWithResolvedData(run, owner, state, outlet.injector, owner)));
  }
  return results.get(key)!;
}

function handOver(key: Key, original: Resolver): Resolver {
  const wrapper: Resolver = (route, state) =>
    inject(EARLY_RESULTS).get(route)?.get(key)?.result ?? callResolver(original, route, state);
  wrapper[ORIGINAL] = original;
  return wrapper;
}

/** Calls a resolver function, or a resolver class or token, as the router does. */
function callResolver(
  resolver: Resolver,
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
): unknown {
  const provided = inject(EnvironmentInjector).get<Resolver | Resolve<unknown>>(
    resolver as unknown as ProviderToken<Resolver>,
    resolver,
  );
  return 'resolve' in provided ? provided.resolve(route, state) : provided(route, state);
}
