import { Inject, Injectable, InjectionToken } from '@angular/core';
import type { Observable } from 'rxjs';
import { Asker } from '../checks/asker';
import { markAsStock } from '../checks/holdings';
import { loadsOf } from '../checks/loads';
import type { ValidationFn } from '../checks/validation';
import { NgxPermissionsService } from './permissions.service';
import { type NgxRole, type NgxRolesObject, NgxRolesStore } from './stores';

/** Despite its name, `true` gives an injector roles of its own. */
export const USE_ROLES_STORE = new InjectionToken<unknown>('USE_ROLES_STORE');

/** Keeps the user's roles. A role holds if its function passes, or if the user has all its permissions. */
@Injectable()
export class NgxRolesService {
  roles$: Observable<NgxRolesObject>;
  readonly #store: NgxRolesStore;
  readonly #permissions: NgxPermissionsService;
  readonly #asker = new Asker();

  /* eslint-disable @angular-eslint/prefer-inject -- Apps extend it, and their specs construct it. */
  constructor(
    @Inject(USE_ROLES_STORE) isolate: boolean | undefined,
    store: NgxRolesStore,
    permissions: NgxPermissionsService,
  ) {
    this.#store = isolate ? new NgxRolesStore() : store;
    this.#permissions = permissions;
    this.roles$ = this.#store.roles$;
    loadsOf(this.roles$);
  }

  /** Whether the user has one of these roles. No name at all is a yes. */
  hasOnlyRoles(names: string | readonly string[] | null | undefined): Promise<boolean> {
    return this.#asker.hasAny({ permissions: this.#permissions, roles: this, own: 'roles' }, names);
  }

  addRole(name: string, validationFunction: ValidationFn | string[]): void {
    this.#store.rolesSource.next({ ...this.getRoles(), [name]: { name, validationFunction } });
  }

  addRoles(rolesObj: Record<string, ValidationFn | string[]>): void {
    Object.entries(rolesObj).forEach((role) => this.addRole(...role));
  }

  /** Adds the permissions too, so that the role holds. */
  addRoleWithPermissions(name: string, permissions: string[]): void {
    this.#permissions.addPermission(permissions);
    this.addRole(name, permissions);
  }

  addRolesWithPermissions(rolesObj: Record<string, string[]>): void {
    Object.entries(rolesObj).forEach((role) => this.addRoleWithPermissions(...role));
  }

  removeRole(roleName: string): void {
    const { [roleName]: _removed, ...kept } = this.getRoles();
    this.#store.rolesSource.next(kept);
  }

  flushRoles(): void {
    this.#store.rolesSource.next({});
  }

  flushRolesAndPermissions(): void {
    this.flushRoles();
    this.#permissions.flushPermissions();
  }

  getRole(name: string): NgxRole | undefined {
    return this.getRoles()[name];
  }

  getRoles(): NgxRolesObject {
    return this.#store.rolesSource.value;
  }

  static {
    markAsStock(this.prototype.hasOnlyRoles);
  }
}
