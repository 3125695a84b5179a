import type { CanActivateChildFn, CanActivateFn, CanMatchFn, Data } from '@angular/router';
import { NgAbilityError, ɵcreateGuard as createGuard } from 'ng-ability';
import { ɵcreateDecision as createDecision, ɵfailed as failed } from 'ng-ability/policy';
import { decideRule } from './decide-rule';
import {
  warnOfMissingRule,
  warnOfRuleAbove,
  warnOfThrowingRule,
  warnOfUnreadRule,
} from './development/data-warnings';
import type { PermissionRule } from './permission-rule';

/**
 * A guard for `canActivate`, `canActivateChild` or `canMatch`.
 *
 * ```ts
 * { path: 'admin', component: AdminPage, canActivate: [permissionGuard('ROLE_ADMIN')] }
 * ```
 *
 * @param rule - A rule, or `fromData`, which takes the rule from the static `data` of the route that
 * is being opened. It is a key of that data, or a function of it. A route without a rule is refused,
 * unless `default` gives one. If the function throws, the route is refused.
 */
export function permissionGuard(
  rule:
    | PermissionRule
    | {
        readonly fromData: string | ((data: Data) => PermissionRule | undefined);
        readonly default?: PermissionRule;
      },
): CanActivateFn & CanActivateChildFn & CanMatchFn {
  const { fromData, default: fallback } = Object(rule);
  if (fromData === undefined) {
    return createGuard({ check: (service, _thing, source) => decideRule(service, rule, source) });
  }
  // In every build: a part of a rule that is dropped would let more users in.
  if (
    (typeof fromData !== 'string' && typeof fromData !== 'function') ||
    Object.keys(rule).some((key) => key !== 'fromData' && key !== 'default')
  ) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        'permissionGuard() takes a rule, or { fromData: key or function, default?: rule }, but not both. ' +
          'List two guards for both.',
    );
  }
  return createGuard({
    fromData,
    check(service, _thing, source, route) {
      const data = route?.data ?? {};
      const isKey = typeof fromData === 'string';
      let own: unknown;
      try {
        own = isKey ? data[fromData] : fromData(data);
      } catch (error) {
        if (ngDevMode) {
          warnOfThrowingRule(service, route, error);
        }
        return failed(error);
      }
      if (ngDevMode && !isKey && source?.details?.kind === 'guard' && source.details.route) {
        warnOfRuleAbove(service, source.details.route, route, fromData);
      }
      // A key whose value is undefined, as a mistyped constant's is, does not get the default.
      if (isKey ? fromData in data : own !== undefined) {
        return decideRule(service, own, source);
      }
      if (fallback === undefined) {
        const reason = ngDevMode ? warnOfMissingRule(service, route, fromData) : undefined;
        return createDecision('denied', { reason });
      }
      if (ngDevMode && isKey && source?.details?.kind === 'guard' && source.details.route) {
        warnOfUnreadRule(service, source.details.route, route, fromData);
      }
      return decideRule(service, fallback, source);
    },
  });
}
