import { Inject, Injectable, InjectionToken } from '@angular/core';
import type { Observable } from 'rxjs';
import { Asker } from '../checks/asker';
import { markAsStock } from '../checks/holdings';
import { loadsOf } from '../checks/loads';
import type { ValidationFn } from '../checks/validation';
import { type NgxPermission, type NgxPermissionsObject, NgxPermissionsStore } from './stores';

/** Despite its name, `true` gives an injector permissions of its own. */
export const USE_PERMISSIONS_STORE = new InjectionToken<unknown>('USE_PERMISSIONS_STORE');

/** Keeps the user's permissions. */
@Injectable()
export class NgxPermissionsService {
  permissions$: Observable<NgxPermissionsObject>;
  readonly #store: NgxPermissionsStore;
  readonly #asker = new Asker();

  /* eslint-disable @angular-eslint/prefer-inject -- Apps extend it, and their specs construct it. */
  constructor(
    @Inject(USE_PERMISSIONS_STORE) isolate: boolean | undefined,
    store: NgxPermissionsStore,
  ) {
    this.#store = isolate ? new NgxPermissionsStore() : store;
    this.permissions$ = this.#store.permissions$;
    loadsOf(this.permissions$);
  }

  /** Whether the user has one of these permissions. No name at all is a yes. */
  hasPermission(permission: string | readonly string[] | null | undefined): Promise<boolean> {
    return this.#asker.hasAny({ permissions: this, own: 'permissions' }, permission);
  }

  /** Replaces all permissions. */
  loadPermissions(permissions: readonly string[], validationFunction?: ValidationFn): void {
    this.#store.permissionsSource.next(toEntries(permissions, validationFunction));
  }

  addPermission(permission: string | readonly string[], validationFunction?: ValidationFn): void {
    const added = toEntries([permission].flat(), validationFunction);
    this.#store.permissionsSource.next({ ...this.getPermissions(), ...added });
  }

  removePermission(permissionName: string): void {
    const { [permissionName]: _removed, ...kept } = this.getPermissions();
    this.#store.permissionsSource.next(kept);
  }

  flushPermissions(): void {
    this.#store.permissionsSource.next({});
  }

  getPermission(name: string): NgxPermission | undefined {
    return this.getPermissions()[name];
  }

  getPermissions(): NgxPermissionsObject {
    return this.#store.permissionsSource.value;
  }

  static {
    markAsStock(this.prototype.hasPermission);
  }
}

function toEntries(names: readonly string[], validationFunction: unknown): NgxPermissionsObject {
  const extra = typeof validationFunction === 'function' && { validationFunction };
  return Object.fromEntries(names.map((name) => [name, { name, ...extra } as NgxPermission]));
}
