import type { EnvironmentInjector } from '@angular/core';
import type { Route } from '@angular/router';

/**
 * What the router notes on a route. No public API gives the children of a lazy route that loaded
 * earlier, so links read these, and never write them. Should they go, a lazy route's inside stays
 * unknown, and a route's scope is always a stand-in.
 */
interface RouteInternals {
  readonly _loadedRoutes?: Route[];
  readonly _loadedInjector?: EnvironmentInjector;
  readonly _loadedNgModuleFactory?: unknown;
  readonly _injector?: EnvironmentInjector;
}

/** Absent for a lazy route that has not loaded. */
export function childrenOf(route: Route): readonly Route[] | undefined {
  return route.children ?? (route.loadChildren ? (route as RouteInternals)._loadedRoutes : []);
}

/** The injector of a route's `providers`, once the router has made it. */
export function ownInjectorOf(route: Route): EnvironmentInjector | undefined {
  return (route as RouteInternals)._injector;
}

/** The injector of a lazy route's NgModule. */
export function moduleInjectorOf(route: Route): EnvironmentInjector | undefined {
  return (route as RouteInternals)._loadedInjector;
}

/** True also while the router has cleaned that module's injector up. */
export function hasModule(route: Route): boolean {
  return !!(route as RouteInternals)._loadedNgModuleFactory;
}
