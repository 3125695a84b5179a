import { DestroyRef, DOCUMENT, inject, Injectable, untracked } from '@angular/core';
import { ABILITY_SCOPE } from '../injection/ability-scope';
import { sessionOf } from '../session/user-session';
import { sureEffect } from '../signals/sure-effect';

/**
 * Knows whether the user has signed out and clicked nothing since. A navigation in that time is the
 * app's own, as in `await logout(); navigateByUrl('/')`, and no wish to sign in again.
 */
@Injectable({ providedIn: 'root' })
export class RecentSignOut {
  readonly #session = sessionOf(inject(ABILITY_SCOPE));
  #wasSignedIn = false;
  #isRecent = false;

  constructor() {
    sureEffect(() => this.#update());
    const document = inject(DOCUMENT);
    const forget = (): void => {
      // The effect may not have run yet, and must not take this click for one before the sign-out.
      this.#update();
      this.#isRecent = false;
    };
    document.addEventListener('click', forget, true);
    inject(DestroyRef).onDestroy(() => document.removeEventListener('click', forget, true));
  }

  isRecent(): boolean {
    untracked(() => this.#update());
    return this.#isRecent;
  }

  #update(): void {
    const key = this.#session.knownKey();
    if (key !== undefined) {
      this.#isRecent = key === null && (this.#wasSignedIn || this.#isRecent);
      this.#wasSignedIn = key !== null;
    }
  }
}
