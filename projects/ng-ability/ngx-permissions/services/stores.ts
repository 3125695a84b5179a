import { Injectable, type TemplateRef } from '@angular/core';
import { BehaviorSubject, type Observable } from 'rxjs';
import type { ValidationFn } from '../checks/validation';

export interface NgxPermission {
  name: string;
  validationFunction?: ValidationFn;
}

export interface NgxRole {
  name: string;
  /** A function, or the permissions that the role needs, all of them. */
  validationFunction: ValidationFn | string[];
}

export type NgxPermissionsObject = Record<string, NgxPermission>;
export type NgxRolesObject = Record<string, NgxRole>;

/** Changes content that has just been created, for instance to disable it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Apps' strategies are typed so.
export type StrategyFunction = (templateRef?: TemplateRef<any>) => void;
export type Strategy = Record<string, StrategyFunction>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Apps write any object to a store.
type Stored = any;

/** The permissions that all modules share, but those that are isolated. */
@Injectable()
export class NgxPermissionsStore {
  permissionsSource = new BehaviorSubject<Stored>({});
  permissions$: Observable<NgxPermissionsObject> = this.permissionsSource.asObservable();
}

/** The same for roles. */
@Injectable()
export class NgxRolesStore {
  rolesSource = new BehaviorSubject<Stored>({});
  roles$: Observable<NgxRolesObject> = this.rolesSource.asObservable();
}

/** The same for strategies. */
@Injectable()
export class NgxPermissionsConfigurationStore {
  strategiesSource = new BehaviorSubject<Strategy>({});
  strategies$: Observable<Strategy> = this.strategiesSource.asObservable();
  onAuthorisedDefaultStrategy: string | undefined;
  onUnAuthorisedDefaultStrategy: string | undefined;
}
