/* eslint @typescript-eslint/ban-ts-comment: ['error', { 'ts-expect-error': false }] */
import { inject } from '@angular/core';
import {
  type AbilityAction,
  type AbilityActionName,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  NgAbilityService,
} from 'ng-ability';
import { AbilityTestingController } from 'ng-ability/testing';
import type { Article, Comment } from './model';

const service = inject(NgAbilityService);
const controller = inject(AbilityTestingController);

export function constrained<
  T extends Article,
  Either extends Article | Comment,
  Key extends 'Article' | 'Comment',
>(article: T, optional: T | undefined, type: new () => T, either: Either, key: Key): void {
  service.can(article, 'edit');
  service.can(optional, { any: ['view', 'edit'] });
  service.can(type, 'create');
  service.can(either, 'view');
  service.can(key, 'view');
  canActivateAbility(article, 'edit');
  canActivateChildAbility(article, 'edit');
  canMatchAbility(article, 'edit');
  controller.allow(article, 'edit');
  // @ts-expect-error
  service.can(article, 'flag');
  // @ts-expect-error
  service.can(optional, { any: ['view', 'flag'] });
  // @ts-expect-error
  service.can(type, 'flag');
  // @ts-expect-error
  service.can(either, 'edit');
  // @ts-expect-error
  service.can(key, 'edit');
  // @ts-expect-error
  canActivateAbility(article, 'flag');
  // @ts-expect-error
  controller.deny(article, 'flag');
}

export function widened(action: AbilityAction<'Article'>): AbilityAction {
  return action;
}

export function byKey(action: AbilityAction<Article>): AbilityAction<'Article'> {
  return action;
}

export function exhaustive(action: AbilityActionName<'Comment'>): number {
  return { view: 1, flag: 2 }[action];
}
