import { computed, inject } from '@angular/core';
import type { ɵUserSource as UserSource } from 'ng-ability/policy';
import type { NgxPermissionsObject, NgxRolesObject } from '../services/stores';
import { type Holdings, loadsIn } from './holdings';
import { WAITS_FOR_LOAD } from './names.ability';

interface Seen {
  readonly load: number;
  readonly permissions?: NgxPermissionsObject;
  readonly roles?: NgxRolesObject;
  readonly user: unknown;
}

/** The context of an app that names no user. */
export function createContext(holdings: Holdings): UserSource {
  const loads = loadsIn(holdings);
  const waits = inject(WAITS_FOR_LOAD, { optional: true });
  let seen: Seen | undefined;
  return {
    // Not a computed, which would be a second signal for each row to follow.
    abilityContext: () => {
      const load = loads();
      // A test's mocks may lack these methods, and a subclass's may read signals.
      const permissions = holdings.permissions.getPermissions?.();
      const roles = holdings.roles!.getRoles?.();
      if (load !== seen?.load || permissions !== seen.permissions || roles !== seen.roles) {
        seen = { load, permissions, roles, user: userOf(permissions ?? {}, roles ?? {}) };
      }
      return seen.user;
    },
    abilityContextReady: waits ? computed(() => loads() > 0) : undefined,
  };
}

/** `{ permissions, roles }`, or a guest while there are neither. */
function userOf(permissionStore: NgxPermissionsObject, roleStore: NgxRolesObject): unknown {
  const permissions = Object.keys(permissionStore);
  const roles = Object.values(roleStore).map((it) => [it.name, it.validationFunction]);
  return permissions.length || roles.length
    ? { permissions, roles: Object.fromEntries(roles) }
    : null;
}
