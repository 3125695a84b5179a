import type { ActivatedRouteSnapshot, Data, Route } from '@angular/router';
import { type NgAbilityService, ɵwarnIn as warnIn } from 'ng-ability';
import { ɵclosestKey as closestKey } from 'ng-ability/policy';

/** Warns of a route that a `fromData` guard refuses for lack of a rule, and gives the reason. */
export function warnOfMissingRule(
  service: NgAbilityService,
  route: Route | null,
  fromData: unknown,
): string {
  const missing = typeof fromData === 'string' ? `data.${fromData}` : 'rule';
  const reason = `The route '${route?.path ?? ''}' has no ${missing}`;
  warnIn(
    service,
    `${reason} of its own, so permissionGuard() refuses it. Give it a rule there, which may be {}, ` +
      'or give the guard a default.',
  );
  return reason;
}

export function warnOfThrowingRule(
  service: NgAbilityService,
  route: Route | null,
  error: unknown,
): void {
  warnIn(
    service,
    `The function fromData threw for the route '${route?.path ?? ''}', so permissionGuard() refuses ` +
      `it: ${error}. For a route without a rule, return undefined. The function cannot use inject(), since links and live guards call it too.`,
  );
}

/** Warns if the default stands in where the app seems to have written a rule. */
export function warnOfUnreadRule(
  service: NgAbilityService,
  snapshot: Partial<ActivatedRouteSnapshot>,
  route: Route | null,
  key: string,
): void {
  const near = closestKey(key, Object.keys(route?.data ?? {}));
  const unread = [...(snapshot.pathFromRoot ?? []), ...below(snapshot)].find(
    (it) => it.routeConfig?.data?.[key] && !isRead(it, key),
  );
  // canMatch gets no tree, only what its route would inherit.
  const isInherited = !snapshot.pathFromRoot && snapshot.data?.[key];
  const problem = near
    ? `Its data has '${near}', but the guard reads '${key}'.`
    : unread
      ? `No guard reads data.${key} of '${unread.routeConfig!.path}', and a rule counts only for its own route. Put the guard on that route too.`
      : isInherited &&
        `The data.${key} of a route above it is not inherited. Make sure that a guard reads it there.`;
  if (problem) {
    warnIn(
      service,
      `The route '${route?.path}' goes by the default of permissionGuard(). ${problem}`,
    );
  }
}

/** Warns if a route has no rule of its own, and a guard that read the inherited data would have found one. */
export function warnOfRuleAbove(
  service: NgAbilityService,
  snapshot: Partial<ActivatedRouteSnapshot>,
  route: Route | null,
  fromData: (data: Data) => unknown,
): void {
  const ruleIn = (data: Data = {}): string | undefined => {
    try {
      return JSON.stringify(fromData(data));
    } catch {
      // The guard reports that for the routes that it reads.
      return undefined;
    }
  };
  const hasRule = (it: Route | null): boolean => ![ruleIn(), undefined].includes(ruleIn(it?.data));
  const unread =
    !hasRule(route) &&
    snapshot.pathFromRoot?.find((it) => hasRule(it.routeConfig) && !isRead(it, fromData));
  if (unread) {
    warnIn(
      service,
      `No guard reads the rule in the data of '${unread.routeConfig!.path}', and '${route?.path}' ` +
        'does not inherit it. Put the guard in canActivate of that route too.',
    );
  }
}

function below({ children = [] }: Partial<ActivatedRouteSnapshot>): ActivatedRouteSnapshot[] {
  return children.flatMap((child) => [child, ...below(child)]);
}

function isRead({ routeConfig, parent }: ActivatedRouteSnapshot, key: unknown): boolean {
  return [
    routeConfig?.canActivate,
    routeConfig?.canMatch,
    ...(parent?.pathFromRoot ?? []).map((above) => above.routeConfig?.canActivateChild),
  ]
    .flat()
    .some(
      (guard) => (guard as { ɵspec?: { fromData?: unknown } } | undefined)?.ɵspec?.fromData === key,
    );
}
