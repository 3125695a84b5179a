import type { EnvironmentInjector } from '@angular/core';
import { type ActivatedRoute, type ActivatedRouteSnapshot, OutletContext } from '@angular/router';

/** The injector that a route's guards and resolvers run in. An outlet context is the public way. */
export function injectorOf(
  snapshot: ActivatedRouteSnapshot,
  root: EnvironmentInjector,
): EnvironmentInjector {
  const outlet = new OutletContext(root);
  outlet.route = { snapshot } as ActivatedRoute;
  return outlet.injector;
}
