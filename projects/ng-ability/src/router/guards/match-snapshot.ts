import { inject } from '@angular/core';
import {
  type ActivatedRouteSnapshot,
  convertToParamMap,
  type Route,
  Router,
  type UrlSegment,
  UrlSegmentGroup,
} from '@angular/router';
import { matchPath } from '../match-path';

/** What `canMatch` knows of a route. The router's own name for it is newer than Angular 21.0. */
export type MatchSnapshot = Pick<
  ActivatedRouteSnapshot,
  | 'routeConfig'
  | 'url'
  | 'params'
  | 'queryParams'
  | 'fragment'
  | 'data'
  | 'outlet'
  | 'title'
  | 'paramMap'
  | 'queryParamMap'
>;

/** Stands in where the router passes `canMatch` no snapshot. It inherits nothing from a parent. */
export function matchSnapshot(routeConfig: Route, segments: UrlSegment[]): MatchSnapshot {
  const { consumed = [], posParams = {} } =
    matchPath(routeConfig, segments, new UrlSegmentGroup(segments, {})) ?? {};
  const router = inject(Router);
  const { queryParams, queryParamMap, fragment } =
    router.currentNavigation()?.extractedUrl ?? router.parseUrl('');
  const params = {
    ...Object.fromEntries(Object.entries(posParams).map(([name, { path }]) => [name, path])),
    ...consumed.at(-1)?.parameters,
  };
  return {
    routeConfig,
    url: consumed,
    params,
    paramMap: convertToParamMap(params),
    queryParams,
    queryParamMap,
    fragment,
    data: routeConfig.data ?? {},
    outlet: routeConfig.outlet ?? 'primary',
    title: undefined,
  };
}
