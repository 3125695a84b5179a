import { type Ability, AbilityFor, deny } from 'ng-ability';
import type { User } from '../auth/users';
import type { Comment } from '../comments/comment-store';

type CommentAction = 'create' | 'delete';

declare module 'ng-ability' {
  interface AbilityActions {
    Comment: CommentAction;
  }
}

/** Comments are plain GraphQL results, so a predicate recognises them. */
@AbilityFor('Comment', (thing) => thing.__typename === 'Comment')
export class CommentAbility implements Ability<User, Comment> {
  can(user: User | null, action: CommentAction, comment?: Comment): boolean {
    if (!user) return deny('Sign in to join the discussion');

    switch (action) {
      case 'create':
        return true;
      case 'delete':
        return user.role === 'admin' || comment?.author.id === user.id || deny('Not your comment');
    }
  }
}
