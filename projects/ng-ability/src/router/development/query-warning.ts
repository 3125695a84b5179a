import type { Injector } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { watchReads } from '../router-patches';

const QUERY_KEYS = ['queryParams', 'queryParamMap'] as const;

/** Warns if a guard's thing is read from the query of a route that does not run again when that changes. */
export function warnOfQueryRead(
  key: unknown,
  route: ActivatedRouteSnapshot,
  injector: Injector,
): void {
  const mode = route.routeConfig?.runGuardsAndResolvers;
  const followsQuery = typeof mode === 'function' || /always|Query/.test(mode ?? '');
  if (QUERY_KEYS.some((it) => it === key) && route.routeConfig && !followsQuery) {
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
  return watchReads(route, QUERY_KEYS, (key) => warnOfQueryRead(key, route, injector), resolve);
}
