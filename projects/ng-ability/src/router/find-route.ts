import type { ActivatedRouteSnapshot, Router } from '@angular/router';

/** The first of the active routes that passes a test. */
export function findActiveRoute(
  router: Router,
  test: (route: ActivatedRouteSnapshot) => boolean,
): ActivatedRouteSnapshot | undefined {
  const flatten = (route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] => [
    route,
    ...route.children.flatMap(flatten),
  ];
  return flatten(router.routerState.snapshot.root).find(test);
}
