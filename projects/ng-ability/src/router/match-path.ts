import {
  defaultUrlMatcher,
  type Route,
  type UrlMatchResult,
  type UrlSegment,
  type UrlSegmentGroup,
} from '@angular/router';

/** What a route's own path takes from the start of some segments. */
export function matchPath(
  route: Route,
  segments: UrlSegment[],
  group: UrlSegmentGroup,
): UrlMatchResult | null {
  if (route.path === '') {
    return route.pathMatch === 'full' && (segments.length || group.hasChildren())
      ? null
      : { consumed: [] };
  }
  // A route with neither path nor matcher is a unit test's stub.
  return (route.matcher ?? route.path ?? '**') === '**'
    ? { consumed: segments }
    : (route.matcher ?? defaultUrlMatcher)(segments, group, route);
}
