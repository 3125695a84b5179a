// Every change that the library makes to the router's own objects. No public API does these things,
// so each rests on how the router works today. docs/architecture.md says what happens if that changes.
// The router has its own copy of each route, which no other app shares.
import type { ComponentRef } from '@angular/core';
import type {
  ActivatedRouteSnapshot,
  CanActivateFn,
  Data,
  DetachedRouteHandle,
  Route,
  Router,
  RouteReuseStrategy,
  RouterPreloader,
} from '@angular/router';

/** Takes a patch back. */
export type Undo = () => void;

/** Makes the router run a route's guards and resolvers again, though the route stays active. */
export function forceRerun(route: Route): Undo {
  const own = route.runGuardsAndResolvers;
  route.runGuardsAndResolvers = 'always';
  return () => (route.runGuardsAndResolvers = own);
}

/** Puts a guard before those of a route. */
export function prependGuard(route: Route, guard: CanActivateFn): Undo {
  route.canActivate = [guard, ...(route.canActivate ?? [])];
  return () => {
    const others = route.canActivate!.filter((it) => it !== guard);
    route.canActivate = others.length ? others : undefined;
  };
}

/** Starts a navigation that sees no routes. The router takes its routes as a navigation starts. */
export function withoutRoutes<T>(router: Router, navigate: () => T): T {
  const { config } = router;
  router.config = [];
  try {
    return navigate();
  } finally {
    router.config = config;
  }
}

/** Keeps the router from skipping the next navigation as one to the same URL. */
export function forgetPresentUrl(router: Router): void {
  router.navigated = false;
}

/** Calls a function after each `resetConfig()`, which no event announces. */
export function afterResetConfig(router: Router, listener: () => void): void {
  const { resetConfig } = router;
  router.resetConfig = (routes) => {
    resetConfig.call(router, routes);
    listener();
  };
}

/** What the library says in place of the app's reuse strategy. `own` gives the strategy's own answer. */
export interface ReuseRules {
  shouldReuseRoute(route: ActivatedRouteSnapshot, own: () => boolean): boolean;
  shouldDetach(route: ActivatedRouteSnapshot, own: () => boolean): boolean;
  shouldAttach(route: ActivatedRouteSnapshot, own: () => boolean): boolean;
  store(route: ActivatedRouteSnapshot, own: () => void, page: DetachedRouteHandle | null): void;
}

/**
 * Gives a function that puts the rules around the methods of a reuse strategy. Apps assign to these
 * methods too, so call it before each navigation: it wraps only those that are not wrapped.
 */
export function reuseStrategyWrapper(strategy: RouteReuseStrategy, rules: ReuseRules): () => void {
  type Method = (route: ActivatedRouteSnapshot, second: never) => never;
  const wrappers = new WeakSet<object>();
  return () => {
    for (const name of ['shouldReuseRoute', 'shouldDetach', 'shouldAttach', 'store'] as const) {
      const own = strategy[name] as Method;
      if (!wrappers.has(own)) {
        const wrapper: Method = (route, second) =>
          rules[name](route, () => own.call(strategy, route, second), second) as never;
        wrappers.add(wrapper);
        Object.assign(strategy, { [name]: wrapper });
      }
    }
  };
}

/** Destroys a page that a reuse strategy has kept. Angular 20 has no `destroyDetachedRouteHandle()`. */
export function destroyKeptPage(page: DetachedRouteHandle): void {
  (page as { componentRef?: ComponentRef<unknown> }).componentRef?.destroy();
}

/** Keeps a preloader to these routes. It would make the injectors of all that it meets, and run their initializers. */
export function confinePreloader(preloader: RouterPreloader, way: readonly Route[]): void {
  const inner = preloader as unknown as {
    processRoutes(injector: unknown, routes: Route[]): unknown;
  };
  const { processRoutes } = inner;
  inner.processRoutes = (injector, routes) =>
    processRoutes.call(
      preloader,
      injector,
      routes.filter((route) => way.includes(route)),
    );
}

/** Starts to preload a route's children alone. The preloader would fetch its component with them. */
export function withoutComponent<T>(route: Route, load: () => T): T {
  const { loadComponent } = route;
  if (!loadComponent) {
    return load();
  }
  route.loadComponent = undefined;
  try {
    return load();
  } finally {
    route.loadComponent = loadComponent;
  }
}

/**
 * Puts a resolver in place of the app's, unless `resolve` is frozen. The router does not copy that
 * object, so on a server all requests share it.
 */
export function replaceResolver(route: Route, key: string | symbol, resolver: unknown): void {
  Reflect.set(route.resolve!, key, resolver);
}

/** Gives a snapshot the data and the static title that the router gives it only before its resolvers run. */
export function setDataEarly(route: ActivatedRouteSnapshot, data: Data): void {
  route.data = data;
  const title = route.routeConfig?.title;
  if (typeof title === 'string') {
    // The title's key is private, but the `title` getter reads `data` by that key.
    const keyCatcher = new Proxy({}, { get: (_, key) => (data[key] = title) });
    Reflect.get(route, 'title', { data: keyCatcher });
  }
}

/** Development only: reports each read of these properties of a snapshot, while a function runs. */
export function watchReads<T>(
  route: ActivatedRouteSnapshot,
  keys: readonly (keyof ActivatedRouteSnapshot)[],
  onRead: (key: string) => void,
  run: () => T,
): T {
  const values = keys.map((key) => route[key]);
  const own = Object.getOwnPropertyDescriptors(route);
  keys.forEach((key, at) => {
    const get = (): unknown => {
      onRead(key);
      return values[at];
    };
    Reflect.defineProperty(route, key, { configurable: true, get });
  });
  try {
    return run();
  } finally {
    for (const key of keys) {
      if (Object.hasOwn(own, key)) {
        Reflect.defineProperty(route, key, own[key] as PropertyDescriptor);
      } else {
        Reflect.deleteProperty(route, key);
      }
    }
  }
}
