import { inject } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { type Ability, AbilityFor } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';
import type { User } from '../auth/users';
import type { DocumentAction, SharedDocument } from './shared-document';
import { type DocumentQuestion, SharingBackend } from './sharing-backend';

declare module 'ng-ability' {
  interface AbilityActions {
    Document: DocumentAction;
  }
}

@AbilityFor('Document')
export class DocumentAbility implements Ability<User, SharedDocument> {
  readonly #backend = inject(SharingBackend);
  readonly #server = remoteAnswers<DocumentQuestion, User>({
    load: (questions, { user }) => this.#backend.check(user?.id, questions),
    userKey: (user) => user.id,
  });

  constructor() {
    this.#backend.changes
      .pipe(takeUntilDestroyed())
      .subscribe((id) => this.#server.invalidate((question) => question.id === id));
  }

  can(user: User | null, action: DocumentAction, document?: SharedDocument): boolean {
    return !!document && this.#server.ask(user, { id: document.id, action });
  }
}
