import type { Observable } from 'rxjs';
import type { NgxPermissionsObject, NgxRolesObject } from '../services/stores';
import { loadsOf, loadsOfBoth } from './loads';

/** Where names are looked up: the two services, or a test's mocks of them. */
export interface Holdings {
  readonly permissions: {
    readonly permissions$?: Observable<unknown>;
    getPermissions(): NgxPermissionsObject;
    hasPermission(name: string | string[]): unknown;
  };
  readonly roles?: {
    readonly roles$?: Observable<unknown>;
    getRoles(): NgxRolesObject;
    hasOnlyRoles(name: string | string[]): unknown;
  };
  /** Set when a service is asked itself. Then only its own store counts. */
  readonly own?: 'permissions' | 'roles';
}

/** A signal that changes whenever one of the stores does. */
export function loadsIn({ permissions, roles }: Holdings): () => number {
  return loadsOfBoth(permissions.permissions$, roles?.roles$);
}

/** How often the stores were changed from outside of validation functions. */
export function outsideLoadsIn({ permissions, roles }: Holdings): number {
  return (loadsOf(permissions.permissions$)?.outside ?? 0) + (loadsOf(roles?.roles$)?.outside ?? 0);
}

const stock = /* @__PURE__ */ new WeakSet<object>();

/** A method that a subclass or a spy has replaced is not marked, and is asked instead of the store. */
export function markAsStock(method: object): void {
  stock.add(method);
}

export function isStock(method: object): boolean {
  return stock.has(method);
}
