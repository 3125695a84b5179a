import { Injectable } from '@angular/core';
import type { RemoteAnswer } from 'ng-ability/remote';
import { map, type Observable, Subject, timer } from 'rxjs';
import type { DocumentAction } from './shared-document';

export interface DocumentQuestion {
  readonly id: string;
  readonly action: DocumentAction;
}

type Share = 'reader' | 'writer' | 'revoked';

const LATENCY_MS = 1200;

/** Stands in for a slow policy server. A reload restores its shares. */
@Injectable({ providedIn: 'root' })
export class SharingBackend {
  readonly #shares = new Map<string, Share>([
    ['style-guide/ada', 'writer'],
    ['style-guide/eli', 'writer'],
    ['style-guide/rory', 'writer'],
    ['style-guide/vera', 'reader'],
    ['calendar/ada', 'writer'],
    ['calendar/eli', 'reader'],
    ['budget/ada', 'writer'],
  ]);
  readonly #changes = new Subject<string>();

  /** The id of each document whose shares change, as a server would push it. */
  readonly changes: Observable<string> = this.#changes.asObservable();

  check(userId: string | undefined, questions: DocumentQuestion[]): Observable<RemoteAnswer[]> {
    return timer(LATENCY_MS).pipe(map(() => questions.map((it) => this.#answer(userId, it))));
  }

  revoke(id: string, userId: string): void {
    this.#shares.set(`${id}/${userId}`, 'revoked');
    this.#changes.next(id);
  }

  #answer(userId: string | undefined, { id, action }: DocumentQuestion): RemoteAnswer {
    switch (this.#shares.get(`${id}/${userId}`)) {
      case 'writer':
        return true;
      case 'reader':
        return action === 'view' || { allowed: false, reason: 'Shared for reading only' };
      case 'revoked':
        return { allowed: false, reason: 'Your share was revoked' };
      default:
        return { allowed: false, reason: 'Not shared with you' };
    }
  }
}
