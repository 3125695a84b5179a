/* eslint-disable @typescript-eslint/no-explicit-any -- The router's commands are typed so. */
import type {
  ActivatedRouteSnapshot,
  NavigationExtras,
  Route,
  RouterStateSnapshot,
} from '@angular/router';

/** `canMatch` and `canLoad` pass the route's configuration, and no state. */
type OfRoute<T> = (route: ActivatedRouteSnapshot | Route, state?: RouterStateSnapshot) => T;

export type OnlyFn = OfRoute<string | string[]>;
export type ExceptFn = OfRoute<string | string[]>;
export type NavigationCommandsFn = OfRoute<any[]>;
export type NavigationExtrasFn = OfRoute<NavigationExtras>;

export interface NgxRedirectToNavigationParameters {
  navigationCommands: any[] | NavigationCommandsFn;
  navigationExtras?: NavigationExtras | NavigationExtrasFn;
}

/** A path, the arguments of `router.navigate()`, or one of those for each name that may deny. */
export type RedirectTo =
  | string
  | NgxRedirectToNavigationParameters
  | { [name: string]: NgxRedirectToNavigationParameters | string | RedirectToFn };

export type RedirectToFn = (
  rejectedPermissionName?: string,
  route?: ActivatedRouteSnapshot | Route,
  state?: RouterStateSnapshot,
) => RedirectTo;

/** In a `redirectTo` by name, the key for all other names. */
export const DEFAULT_REDIRECT_KEY = 'default';

/** What a route has under `data.permissions`. */
export interface NgxPermissionsRouterData {
  only?: string | string[] | OnlyFn;
  except?: string | string[] | ExceptFn;
  redirectTo?: RedirectTo | RedirectToFn;
}

/** The same, once its functions have been called. */
export interface NgxPermissionsData {
  only?: string | string[];
  except?: string | string[];
  redirectTo?: RedirectTo | RedirectToFn;
}
