import type { Injector } from '@angular/core';
import { type Route, ROUTER_CONFIGURATION } from '@angular/router';

/**
 * Whether the router gives a route the data of its parent.
 *
 * @param byDefault - The router's strategy where the app sets none. It is `always` from Angular 22 on.
 */
export function inheritsData(
  route: Route,
  hasParentView: unknown,
  injector: Injector,
  byDefault: unknown,
): boolean {
  const strategy = injector.get(ROUTER_CONFIGURATION).paramsInheritanceStrategy ?? byDefault;
  return strategy !== 'emptyOnly' || route.path === '' || !hasParentView;
}
