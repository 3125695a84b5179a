import {
  inject,
  Injectable,
  makeStateKey,
  PendingTasks,
  REQUEST,
  signal,
  TransferState,
} from '@angular/core';
import type { AbilityContext } from 'ng-ability';

const ROLE = makeStateKey<string | null>('role');

/** Trusts a `role` cookie, which only a test may do. `delay` sets how slowly the server learns it. */
@Injectable({ providedIn: 'root' })
export class Session implements AbilityContext<string> {
  readonly #state = inject(TransferState);
  readonly abilityContext = signal(this.#state.get(ROLE, null));
  readonly abilityContextReady = signal(this.#state.hasKey(ROLE));

  constructor() {
    const request = inject(REQUEST);
    if (request) {
      const cookies = new URLSearchParams(request.headers.get('cookie')?.replaceAll('; ', '&'));
      // With `role=browser`, the server never finds out.
      if (cookies.get('role') !== 'browser') {
        inject(PendingTasks).run(() =>
          this.#load(cookies.get('role'), Number(cookies.get('delay'))),
        );
      }
    } else if (!this.abilityContextReady()) {
      inject(PendingTasks).run(() => this.#load('admin', 100));
    }
  }

  async #load(role: string | null, delay: number): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, delay));
    this.#state.set(ROLE, role);
    this.abilityContext.set(role);
    this.abilityContextReady.set(true);
  }
}
