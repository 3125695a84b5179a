import { type Injector, VERSION } from '@angular/core';
import { type Route, ROUTER_CONFIGURATION } from '@angular/router';

/** Whether the router gives a route the data of its parent, under the app's `paramsInheritanceStrategy`. */
export function inheritsData(route: Route, hasParentView: boolean, injector: Injector): boolean {
  const defaultStrategy = Number(VERSION.major) > 21 ? 'always' : 'emptyOnly';
  const strategy = injector.get(ROUTER_CONFIGURATION).paramsInheritanceStrategy ?? defaultStrategy;
  return strategy === 'always' || route.path === '' || !hasParentView;
}
