/*
 * Runs a resolver ahead of the router, in the router's order and on the router's own snapshot.
 *
 * So that the router does not run it again, its entry in the route's `resolve` is wrapped, once,
 * in a function that first looks for an early result. A server shares route configs between
 * users, so the wrapper keeps nothing: results are kept per app, by snapshot.
 */
import { EnvironmentInjector, inject, InjectionToken } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  RedirectCommand,
  type ResolveFn,
  type Route,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import { combineLatest, defer, finalize, map, mergeMap, type Observable, of, tap } from 'rxjs';
import { watchingQuery } from '../development/query-warning';
import { toStream } from '../observables';
import { inheritsData } from '../inherits-data';
import { flattenRoutes } from '../route-tree';
import { replaceResolver, setDataEarly } from '../router-patches';
import { callAsRouter } from './call-as-router';
import { injectorOf } from './route-injector';
import { start, type Started } from './start';

export type DataKey = string | symbol;

/** The key under which the step that prepares a route's data is kept, beside its resolvers. */
const PREPARATION = Symbol();

/** What has been started for one route, by the key of a resolver. */
type Results = Map<DataKey, Started<unknown>>;

const ORIGINAL = Symbol();

const EARLY_RESULTS = new InjectionToken<WeakMap<ActivatedRouteSnapshot, Results>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'EARLY_RESULTS' : '',
  { factory: () => new WeakMap() },
);

/** The keys of a route's resolvers. The router keeps a title resolver among them, and rewrites it. */
export function resolvedKeys({ routeConfig }: ActivatedRouteSnapshot): DataKey[] {
  const resolve = routeConfig?.resolve ?? {};
  return Reflect.ownKeys(resolve).filter(
    (key) => typeof key === 'string' || resolve[key] !== routeConfig!.title,
  );
}

/** What has been started for a route. One that stays active has all of its results already. */
export function resultsOf(route: ActivatedRouteSnapshot, injector: EnvironmentInjector): Results {
  const bySnapshot = injector.get(EARLY_RESULTS);
  if (!bySnapshot.has(route)) {
    const keptKeys = isUnchanged(route, injector) ? resolvedKeys(route) : [];
    bySnapshot.set(route, new Map(keptKeys.map((key) => [key, start(of(route.data[key]))])));
  }
  return bySnapshot.get(route)!;
}

/** Emits what one resolver gives, after those of the route's ancestors. */
export function resolveEarly(
  owner: ActivatedRouteSnapshot,
  ownKey: DataKey,
  state: RouterStateSnapshot,
  injector: EnvironmentInjector,
): Observable<unknown> {
  const once = (
    route: ActivatedRouteSnapshot,
    id: DataKey,
    work: () => Observable<unknown>,
  ): Observable<unknown> => {
    const results = resultsOf(route, injector);
    if (!results.has(id)) {
      // A guard of the app's may give up on ours and let the user in. The router then starts anew.
      const forgetIfCancelled = (): void => {
        if (!results.get(id)?.values.length) {
          results.delete(id);
        }
      };
      results.set(id, start(defer(work).pipe(finalize(forgetIfCancelled))));
    }
    return results.get(id)!.result;
  };

  /** Gives a route the data that its resolvers see. */
  const prepare = (route: ActivatedRouteSnapshot): Observable<unknown> =>
    once(route, PREPARATION, () =>
      resolveAll(route.parent!).pipe(map(() => inheritData(route, injector))),
    );

  const resolveAll = (route: ActivatedRouteSnapshot): Observable<unknown> => {
    const keys = resolvedKeys(route);
    return route.pathFromRoot.every((it) => !it.parent || isUnchanged(it, injector))
      ? of(true)
      : combineLatest([prepare(route), ...keys.map((key) => resolve(route, key))]).pipe(
          map(([, ...values]) => keys.forEach((key, at) => (route.data[key] = values[at]))),
        );
  };

  const resolve = (route: ActivatedRouteSnapshot, key: DataKey): Observable<unknown> =>
    once(route, key, () =>
      prepare(route).pipe(
        mergeMap(() => {
          const resolver = takeOver(route.routeConfig!, key);
          const call = (): unknown =>
            callAsRouter(injectorOf(route, injector), resolver, 'resolve', route, state);
          return toStream(
            ngDevMode && route === owner && key === ownKey
              ? watchingQuery(route, injector, call)
              : call(),
          );
        }),
        tap((value) => {
          if (value instanceof RedirectCommand) {
            throw value;
          }
        }),
      ),
    );

  return resolve(owner, ownKey);
}

/** A route that stays active carries its data object over, and is not resolved again. */
function isUnchanged(route: ActivatedRouteSnapshot, injector: EnvironmentInjector): boolean {
  const active = flattenRoutes(injector.get(Router).routerState.snapshot.root);
  return active.some(({ data }) => data === route.data);
}

/** What the router does to a route's data before its resolvers run, and will do again. */
function inheritData(route: ActivatedRouteSnapshot, injector: EnvironmentInjector): void {
  const config = route.routeConfig!;
  const parent = route.parent!;
  const hasParentView = !!(parent.component ?? parent.routeConfig?.loadComponent);
  const inherited = inheritsData(config, hasParentView, injector) && {
    ...parent.data,
    ...config.data,
  };
  setDataEarly(route, { ...route.data, ...inherited });
}

/** Returns the app's resolver, and leaves a wrapper in its place, unless `resolve` is frozen. */
function takeOver(config: Route, key: DataKey): unknown {
  const entry = config.resolve![key] as { [ORIGINAL]?: unknown };
  const wrapper: ResolveFn<unknown> = (route, state) =>
    inject(EARLY_RESULTS).get(route)?.get(key)?.result ??
    callAsRouter(inject(EnvironmentInjector), entry, 'resolve', route, state);
  if (!entry[ORIGINAL]) {
    replaceResolver(config, key, Object.assign(wrapper, { [ORIGINAL]: entry }));
  }
  return entry[ORIGINAL] ?? entry;
}
