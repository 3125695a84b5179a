import { inject, Injectable, signal } from '@angular/core';
import { NgAbilityService } from 'ng-ability';
import type { Article } from '../articles/article';
import { Session } from '../auth/session';

/** Shaped like a GraphQL result. Its `__typename` also ties it to its typed actions. */
export interface Comment {
  readonly __typename: 'Comment';
  readonly id: number;
  readonly articleId: number;
  readonly tenant: string;
  readonly author: { readonly id: string; readonly name: string };
  readonly text: string;
}

const SEED: Comment[] = [
  {
    __typename: 'Comment',
    id: 1,
    articleId: 1,
    tenant: 'Acme',
    author: { id: 'vera', name: 'Vera' },
    text: 'Does this settle the serial comma?',
  },
  {
    __typename: 'Comment',
    id: 2,
    articleId: 1,
    tenant: 'Acme',
    author: { id: 'eli', name: 'Eli' },
    text: 'Nothing settles the serial comma.',
  },
];

@Injectable({ providedIn: 'root' })
export class CommentStore {
  readonly #abilities = inject(NgAbilityService);
  readonly #session = inject(Session);
  readonly #comments = signal<readonly Comment[]>(SEED);
  #lastId = SEED.length;

  readonly comments = this.#comments.asReadonly();

  add({ id: articleId, tenant }: Article, text: string): void {
    const { id, name } = this.#session.user() ?? { id: '', name: 'Guest' };
    const comment: Comment = {
      __typename: 'Comment',
      id: ++this.#lastId,
      articleId,
      tenant,
      author: { id, name },
      text,
    };
    this.#abilities.authorize(comment, 'create');
    this.#comments.update((all) => [...all, comment]);
  }

  delete(comment: Comment): void {
    this.#abilities.authorize(comment, 'delete');
    this.#comments.update((all) => all.filter((it) => it !== comment));
  }
}
