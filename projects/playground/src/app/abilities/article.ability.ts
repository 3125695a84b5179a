import { type Ability, AbilityFor, delegate, deny } from 'ng-ability';
import { Article } from '../articles/article';
import type { User } from '../auth/users';

type ArticleAction = 'view' | 'create' | 'edit' | 'publish' | 'delete';

declare module 'ng-ability' {
  interface AbilityActions {
    Article: ArticleAction;
  }
}

@AbilityFor(Article, 'Article')
export class ArticleAbility implements Ability<User, Article> {
  can(user: User | null, action: ArticleAction, article?: Article): boolean {
    if (action === 'view' && article?.isPublished) return true;
    if (!user) return deny('Sign in first');
    if (user.role === 'viewer') return deny('Viewers only read what is published');

    const isAdmin = user.role === 'admin';
    switch (action) {
      case 'view':
        return !!article || deny('There is no such article');
      case 'create':
        return true;
      case 'edit':
        return isAdmin || article?.authorId === user.id || deny('Only the author may edit');
      case 'publish':
        // A rule about the record, and a name.
        return (
          (!article?.isPublished || deny('It is published already')) &&
          delegate('permission', 'article.publish')
        );
      case 'delete':
        if (isAdmin) return true;
        if (article?.authorId !== user.id) return deny('Only the author may delete');
        return !article.isPublished || deny('Only an admin may delete a published article');
    }
  }
}
