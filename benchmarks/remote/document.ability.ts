import { Injectable, signal } from '@angular/core';
import { type Ability, type AbilityContext, AbilityFor } from 'ng-ability';
import { remoteAnswers } from 'ng-ability/remote';

export const traffic = { requests: 0 };

@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<string> {
  readonly abilityContext = signal('ann');
}

/** Its server answers at once, so that only the library is measured. */
@AbilityFor('Document')
export class DocumentAbility implements Ability<string, { id: number }> {
  readonly #server = remoteAnswers<{ id: number; action: string }, string>({
    load: async (questions) => {
      traffic.requests++;
      return questions.map(({ id, action }) => action === 'view' || id % 2 === 0);
    },
  });

  can(user: string | null, action: string, doc?: { id: number }): boolean {
    return !!doc && this.#server.ask(user, { id: doc.id, action });
  }
}
