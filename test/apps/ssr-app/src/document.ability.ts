import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { type Ability, AbilityFor } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';

@AbilityFor('Document')
export class DocumentAbility implements Ability<string, string> {
  readonly #http = inject(HttpClient);
  readonly #server = remoteAnswers<{ name: string; action: string }, string>({
    load: (questions, { user }) => this.#http.post<boolean[]>('/api/can', { user, questions }),
  });

  can(role: string | null, action: string, name = 'index'): boolean {
    return this.#server.ask(role, { name, action });
  }
}
