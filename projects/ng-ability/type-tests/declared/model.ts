import type { AbilityActionsOf } from 'ng-ability';

declare module 'ng-ability' {
  interface AbilityActions {
    Article: 'view' | 'create' | 'edit';
    Comment: 'view' | 'flag';
  }
}

export class Article implements AbilityActionsOf<'Article'> {
  declare readonly __abilityKey?: 'Article';
  constructor(readonly authorId: string) {}
}

export interface Draft extends AbilityActionsOf<'Article'> {
  title: string;
}

export interface Comment {
  __typename?: 'Comment';
}
