/* eslint @typescript-eslint/ban-ts-comment: ['error', { 'ts-expect-error': false }] */
/* eslint-disable @typescript-eslint/no-explicit-any -- Apps have such subjects. */
import { inject } from '@angular/core';
import {
  type AbilityAction,
  type AbilitySubject,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  NgAbilityService,
} from 'ng-ability';
import { AbilityTestingController } from 'ng-ability/testing';

const service = inject(NgAbilityService);
const controller = inject(AbilityTestingController);

export function untyped(row: any, record: Record<string, any>): void {
  service.can(row, 'edit');
  service.can(record, 'edit');
  service.explain(row, { any: ['edit', 'archive'] });
  service.explain(record, { any: ['edit', 'archive'] });
  service.authorize(row, { all: ['edit'] });
  service.authorize(record, { all: ['edit'] });
  canActivateAbility(row, 'edit');
  canActivateAbility(record, 'edit');
  canActivateChildAbility(row, 'edit');
  canActivateChildAbility(record, 'edit');
  canMatchAbility(row, 'edit');
  canMatchAbility(record, 'edit');
  controller.allow(row, 'edit');
  controller.deny(record, 'edit');
  // @ts-expect-error
  service.can(row, 1);
  // @ts-expect-error
  service.can(record, ['edit']);
}

export function generic<
  Thing extends object,
  Entity extends { id: string },
  Json extends Record<string, any>,
  Key extends string,
>(thing: Thing, entity: Entity, json: Json, key: Key, action: string): void {
  service.can(thing, 'edit');
  service.can(entity, action);
  service.can(json, 'edit');
  service.can(key, 'edit');
  service.explain(thing, { any: ['edit', 'archive'] });
  service.authorize(entity, { all: ['edit'] });
  canActivateAbility(thing, 'edit');
  canActivateAbility(key, 'edit');
  canActivateChildAbility(entity, 'edit');
  canMatchAbility(json, 'edit');
  controller.allow(thing, 'edit');
  controller.allow(key, 'edit');
  controller.deny(entity, 'edit');
  controller.deny(json, 'edit');
  // @ts-expect-error
  service.can(thing, 1);
}

export function derived<T extends { id: string; owner: object }, S extends AbilitySubject>(
  subject: S,
  optional: T | null | undefined,
  extended: T & { selected: boolean },
  owner: T['owner'],
  type: new () => T,
  list: T[],
): void {
  service.can(subject, 'edit');
  service.can(optional, 'edit');
  service.can(extended, 'edit');
  service.can(owner, 'edit');
  service.can(type, 'create');
  service.can(list, 'edit');
}

export function unconstrained<T>(
  row: T,
  partial: Partial<T>,
  action: AbilityAction<T>,
): AbilityAction {
  service.can('Row', 'edit', row);
  service.can(row as object, 'edit');
  service.can(partial as object, 'edit');
  return action;
}

export function passedOn<S extends AbilitySubject>(subject: S, action: AbilityAction<S>): void {
  service.can(subject, action);
  service.can(subject as S | null, action);
  canActivateAbility(subject, action);
}

export function notSubjects(value: unknown): void {
  // @ts-expect-error
  service.can(1, 'edit');
  // @ts-expect-error
  service.can(true, 'edit');
  // @ts-expect-error
  service.can(value, 'edit');
}
