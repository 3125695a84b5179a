import { type Injector, VERSION } from '@angular/core';
import { type Route, ROUTER_CONFIGURATION } from '@angular/router';

/** Whether the router gives a route the data of its parent. */
export function inheritsData(route: Route, hasParentView: boolean, injector: Injector): boolean {
  const strategy = injector.get(ROUTER_CONFIGURATION).paramsInheritanceStrategy;
  return (
    (strategy ? strategy === 'always' : +VERSION.major > 21) || route.path === '' || !hasParentView
  );
}
