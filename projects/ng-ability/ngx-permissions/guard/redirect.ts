import type { ActivatedRouteSnapshot, Route, Router, RouterStateSnapshot } from '@angular/router';
import { ɵisPlainObject as isPlainObject } from 'ng-ability/policy';
import { DEFAULT_REDIRECT_KEY, type NgxPermissionsData } from './route-data';

/** What the functions in a route's data are called with. */
export type Place = readonly [
  route: ActivatedRouteSnapshot | Route,
  state: RouterStateSnapshot | undefined,
];

/** Calls a value if it is a function. */
export function valueAt<T>(value: T | ((...args: never[]) => T), ...args: unknown[]): T {
  return typeof value === 'function' ? (value as (...args: unknown[]) => T)(...args) : value;
}

/** Whether it has a target for each name. Then `only` needs all of its names. */
export function isByName(redirectTo: unknown): redirectTo is Record<string, unknown> {
  return isPlainObject(redirectTo) && !isArguments(redirectTo);
}

export function redirect(
  router: Router,
  { redirectTo }: NgxPermissionsData,
  name: string | undefined,
  place: Place,
): void {
  if (!redirectTo) {
    return;
  }
  const byName: Record<string, unknown> | false = isByName(redirectTo) && redirectTo;
  const chosen = byName
    ? (Object.hasOwn(byName, name!) && byName[name!]) || byName[DEFAULT_REDIRECT_KEY]
    : redirectTo;
  const target = valueAt(chosen, name, ...place);
  if (isArguments(target)) {
    void router.navigate(
      valueAt(target['navigationCommands'], ...place) as unknown[],
      valueAt(target['navigationExtras'], ...place) as object,
    );
  } else {
    void router.navigate(Array.isArray(target) ? target : [target]);
  }
}

function isArguments(target: unknown): target is Record<string, unknown> {
  return isPlainObject(target) && !!(target['navigationCommands'] ?? target['navigationExtras']);
}
