import { Injectable, signal } from '@angular/core';
import { findUser, type User } from './users';

const SLOW_SIGN_IN_MS = 1500;

/** Stands in for a real sign-in. Like a cookie, the user's id outlives a reload; the profile does not. */
@Injectable({ providedIn: 'root' })
export class Session {
  readonly #userId = signal(sessionStorage.getItem('user') ?? 'eli');
  readonly #isSlow = signal(sessionStorage.getItem('slow') === 'true');
  readonly #user = signal<User | null>(null);
  readonly #isLoading = signal(false);
  #loading: ReturnType<typeof setTimeout> | undefined;

  readonly userId = this.#userId.asReadonly();
  readonly isSlow = this.#isSlow.asReadonly();
  readonly user = this.#user.asReadonly();
  readonly isLoading = this.#isLoading.asReadonly();

  constructor() {
    this.signIn(this.userId());
  }

  /** An empty id signs out. */
  signIn(id: string): void {
    sessionStorage.setItem('user', id);
    clearTimeout(this.#loading);
    this.#userId.set(id);

    const finish = (): void => {
      this.#user.set(findUser(id));
      this.#isLoading.set(false);
    };
    if (id && this.isSlow()) {
      this.#isLoading.set(true);
      this.#loading = setTimeout(finish, SLOW_SIGN_IN_MS);
    } else {
      finish();
    }
  }

  toggleSlow(): void {
    this.#isSlow.update((isSlow) => !isSlow);
    sessionStorage.setItem('slow', String(this.isSlow()));
  }
}
