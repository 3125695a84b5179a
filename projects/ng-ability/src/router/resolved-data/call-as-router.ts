import { type EnvironmentInjector, type ProviderToken, runInInjectionContext } from '@angular/core';
import type { ActivatedRouteSnapshot, ResolveFn, RouterStateSnapshot } from '@angular/router';

/** Calls a resolver or a guard, be it a function, a class or a token, as the router does. */
export function callAsRouter(
  injector: EnvironmentInjector,
  entry: unknown,
  method: 'resolve' | 'canActivateChild',
  route: ActivatedRouteSnapshot,
  state: RouterStateSnapshot,
): unknown {
  type Callable = ResolveFn<unknown> & Partial<Record<typeof method, ResolveFn<unknown>>>;
  const provided = injector.get(entry as ProviderToken<Callable>, entry as Callable);
  return runInInjectionContext(injector, () =>
    provided[method] ? provided[method](route, state) : provided(route, state),
  );
}
