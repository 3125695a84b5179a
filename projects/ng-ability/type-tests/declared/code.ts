/* eslint @typescript-eslint/ban-ts-comment: ['error', { 'ts-expect-error': false }] */
import { inject, signal } from '@angular/core';
import {
  type Ability,
  type AbilityAction,
  type AbilityActionsOf,
  type AbilityContext,
  AbilityFor,
  canActivateAbility,
  canActivateChildAbility,
  canMatchAbility,
  GlobalAbility,
  NgAbilityService,
  provideAbilities,
} from 'ng-ability';
import { AbilityTestingController } from 'ng-ability/testing';
import { Article, type Comment, type Draft } from './model';

const service = inject(NgAbilityService);
declare const article: Article | null,
  draft: Draft,
  comment: Comment,
  either: 'Article' | 'Comment',
  text: string;

service.can('Article', 'edit');
service.can('Article', { any: ['view', 'edit'] }, { authorId: 'a' });
service.can(Article, 'create');
service.can(article, { all: ['edit'] as const });
service.can(draft, 'edit');
service.can(comment, 'flag');
service.can(either, 'view');
service.can('Undeclared', text);
service.can(text, 'anything');
service.can(Date, 'anything');
service.can({ id: 1 }, 'anything');
service.can(null, 'anything');
service.can(JSON.parse(text), 'anything');

export function wrapper<S extends string>(key: S, action: AbilityAction<S>): boolean {
  return service.can(key, action);
}

// @ts-expect-error
service.can('Article', 'flag');
// @ts-expect-error
service.can('Article', text);
// @ts-expect-error
service.explain(Article, 'flag');
// @ts-expect-error
service.authorize(article, 'flag');
// @ts-expect-error
service.can(draft, 'flag');
// @ts-expect-error
service.can(comment, 'edit');
// @ts-expect-error
service.can({ __typename: 'Comment' }, 'edit');
// @ts-expect-error
service.can(either, 'edit');
// @ts-expect-error
service.can('Article', { any: ['view', 'flag'] });
// @ts-expect-error
service.can('Article', { any: ['view'], all: ['view'] });
// @ts-expect-error
canActivateAbility('Article', 'flag');
// @ts-expect-error
canActivateChildAbility(Article, 'flag');
// @ts-expect-error
canMatchAbility('Article', { all: ['flag'] });
// @ts-expect-error
canMatchAbility('Article', 'view', (route) => route.parent);
// @ts-expect-error
inject(AbilityTestingController).allow('Article', 'flag');
// @ts-expect-error
export type Untied = AbilityActionsOf<'Undeclared'>;

abstract class Base {}

@AbilityFor(
  Article,
  Base,
  'Article',
  (thing) => thing.__typename === 'Article',
  (thing: unknown): thing is Date => thing instanceof Date,
)
class Narrow implements Ability<{ id: string }, Article> {
  can(user: { id: string } | null, action: 'view' | 'edit', thing?: Article): boolean {
    return action === 'view' || (!!user && thing?.authorId === user.id);
  }
}

class Context implements AbilityContext<{ id: string }> {
  readonly abilityContext = signal<{ id: string } | undefined>(undefined);
}

provideAbilities(Context, [Narrow]);
// @ts-expect-error
provideAbilities(Narrow, []);
// @ts-expect-error
provideAbilities([Context]);
// @ts-expect-error
AbilityFor(GlobalAbility, 'Article');
// @ts-expect-error
AbilityFor('Article', GlobalAbility);
// @ts-expect-error
AbilityFor();

// @ts-expect-error
@AbilityFor('Article')
export class Asynchronous {
  async can(): Promise<boolean> {
    return true;
  }
}
