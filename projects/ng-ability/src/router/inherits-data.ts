import type { Route } from '@angular/router';

/** Whether the router gives a route the data of its parent, under a `paramsInheritanceStrategy`. */
export function inheritsData(route: Route, hasParentView: unknown, strategy: unknown): boolean {
  return strategy !== 'emptyOnly' || route.path === '' || !hasParentView;
}
