import type { EnvironmentInjector, Injector } from '@angular/core';
import { type ActivatedRoute, ChildrenOutletContexts, Router, ROUTES } from '@angular/router';

/** The injector of each routed component that is open. An app without routes gets no router by it. */
export function activeRouteInjectors(app: Injector): EnvironmentInjector[] {
  return app.get(ROUTES, null)
    ? injectorsBelow(app.get(Router).routerState.root, app.get(ChildrenOutletContexts))
    : [];
}

function injectorsBelow(
  route: ActivatedRoute,
  outlets: ChildrenOutletContexts,
): EnvironmentInjector[] {
  return route.children.flatMap((child) => {
    const outlet = child.component && outlets.getContext(child.outlet);
    return outlet
      ? [outlet.injector, ...injectorsBelow(child, outlet.children)]
      : injectorsBelow(child, outlets);
  });
}
