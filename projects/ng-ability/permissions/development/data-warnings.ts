import type { ActivatedRouteSnapshot, Route } from '@angular/router';
import { type NgAbilityService, ɵwarnIn as warnIn } from 'ng-ability';

/** Warns of a route that a `fromData` guard refuses for lack of a rule, and gives the reason. */
export function warnOfMissingRule(
  service: NgAbilityService,
  route: Route | null,
  key: string,
): string {
  const reason = `The route '${route?.path ?? ''}' has no data.${key}`;
  warnIn(
    service,
    `${reason} of its own, so permissionGuard() refuses it. Give it a rule there, which may be {}, ` +
      'or give the guard a default.',
  );
  return reason;
}

/** Warns if the default stands in where the router would have the route inherit a rule. */
export function warnOfInheritedRule(
  service: NgAbilityService,
  route: Partial<ActivatedRouteSnapshot>,
  key: string,
): void {
  const owner = route.pathFromRoot?.findLast(({ routeConfig }) => routeConfig?.data?.[key]);
  const guards = owner?.pathFromRoot.flatMap(({ routeConfig }, at, all) =>
    at < all.length - 1
      ? (routeConfig?.canActivateChild ?? [])
      : [routeConfig?.canActivate ?? [], routeConfig?.canMatch ?? []].flat(),
  );
  const isRead = guards?.some(
    (it) => (it as { ɵspec?: { dataKey?: string } }).ɵspec?.dataKey === key,
  );
  if (owner && !isRead && !route.routeConfig?.data?.[key]) {
    warnIn(
      service,
      `The route '${route.routeConfig?.path}' goes by the default of permissionGuard(). The rule in ` +
        `data.${key} of '${owner.routeConfig!.path}' above it is not inherited, and no guard reads it. ` +
        'Put the guard on that route too.',
    );
  }
}
