import type { EnvironmentInjector } from '@angular/core';
import type { Route } from '@angular/router';

/**
 * What the router notes on a route. No public API gives the children of a lazy route that loaded
 * earlier, so links read these, and write them only on copies. Should they go, a lazy route's inside stays
 * unknown, and a route's scope is always a stand-in.
 */
interface RouteInternals {
  readonly _loadedRoutes?: Route[];
  readonly _loadedInjector?: EnvironmentInjector;
  readonly _loadedNgModuleFactory?: unknown;
  readonly _injector?: EnvironmentInjector;
}

const NO_ROUTES: readonly Route[] = [];

/** Absent for a lazy route that has not loaded. */
export function childrenOf(route: Route): readonly Route[] | undefined {
  return (
    route.children ?? (route.loadChildren ? (route as RouteInternals)._loadedRoutes : NO_ROUTES)
  );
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

/** A copy that stands as if the router had made these injectors, and had loaded nothing. */
export function withInjectors(
  route: Route,
  own: EnvironmentInjector | undefined,
  module: EnvironmentInjector | undefined,
): Route {
  const internals: RouteInternals = {
    _injector: own,
    _loadedInjector: module,
    _loadedRoutes: undefined,
    _loadedNgModuleFactory: undefined,
  };
  return { ...route, ...internals };
}
