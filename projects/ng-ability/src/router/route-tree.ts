import type { ActivatedRouteSnapshot } from '@angular/router';

/** A route and all below it, each before its children. */
export function flattenRoutes(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  return [route, ...route.children.flatMap(flattenRoutes)];
}
