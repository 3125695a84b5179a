import { Injectable, signal } from '@angular/core';
import type { DecisionRecord } from 'ng-ability';

/** Keeps the reason of the last guard that denied, for the 403 page. */
@Injectable({ providedIn: 'root' })
export class LastRefusal {
  readonly #reason = signal<string | undefined>(undefined);
  readonly reason = this.#reason.asReadonly();

  note({ source, decision }: DecisionRecord): void {
    if (source === 'guard' && !decision.allowed) {
      this.#reason.set(decision.reason);
    }
  }
}
