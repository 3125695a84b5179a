import type { Injector } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import { DevelopmentWarnings } from '../../development/development-warnings';

const QUERY_KEYS: readonly unknown[] = ['queryParams', 'queryParamMap'];

/** Warns if a guard's thing is read from the query of a route that does not run again when that changes. */
export function warnOfQueryRead(
  key: unknown,
  route: ActivatedRouteSnapshot,
  injector: Injector,
): void {
  const mode = route.routeConfig?.runGuardsAndResolvers;
  const followsQuery = typeof mode === 'function' || /always|Query/.test(mode ?? '');
  if (QUERY_KEYS.includes(key) && route.routeConfig && !followsQuery) {
    const path = route.pathFromRoot.flatMap(({ routeConfig }) => routeConfig?.path || []).join('/');
    injector
      .get(DevelopmentWarnings)
      .warn(
        `query ${path}`,
        () =>
          `The thing for a guard of /${path} is read from the query, but the router runs no guard ` +
          'when only the query changes, so ?id=2 would open unchecked. Give that route ' +
          "runGuardsAndResolvers: 'paramsOrQueryParamsChange'.",
      );
  }
}

/** The same for a resolver, which gets the router's own snapshot. */
export function watchingQuery<T>(
  route: ActivatedRouteSnapshot,
  injector: Injector,
  resolve: () => T,
): T {
  const { queryParams, queryParamMap } = route;
  const own = Object.getOwnPropertyDescriptors(route);
  for (const [key, value] of Object.entries({ queryParams, queryParamMap })) {
    const get = (): unknown => (warnOfQueryRead(key, route, injector), value);
    Reflect.defineProperty(route, key, { configurable: true, get });
  }
  try {
    return resolve();
  } finally {
    for (const key of QUERY_KEYS as string[]) {
      void (own[key]
        ? Reflect.defineProperty(route, key, own[key])
        : Reflect.deleteProperty(route, key));
    }
  }
}
