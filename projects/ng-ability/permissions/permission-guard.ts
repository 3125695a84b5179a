import type { CanActivateChildFn, CanActivateFn, CanMatchFn } from '@angular/router';
import { NgAbilityError, ɵcreateGuard as createGuard } from 'ng-ability';
import { ɵcreateDecision as createDecision } from 'ng-ability/policy';
import { decideRule } from './decide-rule';
import { warnOfMissingRule, warnOfUnreadRule } from './development/data-warnings';
import type { PermissionRule } from './permission-rule';

/**
 * A guard for `canActivate`, `canActivateChild` or `canMatch`.
 *
 * ```ts
 * { path: 'admin', component: AdminPage, canActivate: [permissionGuard('ROLE_ADMIN')] }
 * ```
 *
 * @param rule - A rule, or `fromData`: the key under which the route that is being opened has one in
 * its own static `data`. A route without one is refused, unless `default` gives a rule.
 */
export function permissionGuard(
  rule: PermissionRule | { readonly fromData: string; readonly default?: PermissionRule },
): CanActivateFn & CanActivateChildFn & CanMatchFn {
  const { fromData: dataKey, default: fallback } = Object(rule);
  if (dataKey === undefined) {
    return createGuard({ check: (service, _thing, source) => decideRule(service, rule, source) });
  }
  // In every build: a part of a rule that is dropped would let more users in.
  if (
    typeof dataKey !== 'string' ||
    Object.keys(rule).some((key) => key !== 'fromData' && key !== 'default')
  ) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        "permissionGuard() takes a rule, or { fromData: 'key', default?: rule }, but not both. " +
          'List two guards for both.',
    );
  }
  return createGuard({
    dataKey,
    check(service, _thing, source, route) {
      // A key whose value is undefined, as a mistyped constant's is, does not get the default.
      const hasRule = dataKey in (route?.data ?? {});
      const details = source?.details;
      if (
        ngDevMode &&
        !hasRule &&
        fallback !== undefined &&
        details?.kind === 'guard' &&
        details.route
      ) {
        warnOfUnreadRule(service, details.route, route, dataKey);
      }
      return hasRule || fallback !== undefined
        ? decideRule(service, hasRule ? route!.data![dataKey] : fallback, source)
        : createDecision('denied', {
            reason: (ngDevMode && warnOfMissingRule(service, route, dataKey)) || undefined,
          });
    },
  });
}
