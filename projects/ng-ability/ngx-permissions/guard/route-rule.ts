import type { Data } from '@angular/router';
import { NgAbilityError, type ɵGuardSpec as GuardSpec } from 'ng-ability';
import { judge } from '../checks/only-except';
import { isByName } from './redirect';
import type { NgxPermissionsRouterData } from './route-data';

/** A route without any `data` has no rule. One whose `data` lacks it is a mistake. */
export function dataOf(
  route: { readonly data?: Data } | null | undefined,
): NgxPermissionsRouterData {
  const found = route?.data ? route.data['permissions'] : {};
  if (!found) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        'A route under the permissions guard has no data.permissions. Give it { only } or { except }, or {} for no condition.',
    );
  }
  return found;
}

/** What a link knows of the guard: the rules that are no functions. */
export const LINK_SPEC: GuardSpec = {
  fromData: 'permissions',
  inheritsData: true,
  check(service, _thing, source, route) {
    const { only, except, redirectTo } = dataOf(route);
    const rule = {
      only: typeof only === 'function' ? null : only,
      except: typeof except === 'function' ? null : except,
      needsAll: isByName(redirectTo),
    };
    const { decision } = judge(service, rule, undefined, source);
    return rule.only === only && rule.except === except
      ? decision
      : { ...decision, unknown: 'other guard' };
  },
};
