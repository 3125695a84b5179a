import { type Injector, untracked } from '@angular/core';
import {
  ɵfreshly as freshly,
  ɵisReady as isReady,
  type ɵUserContext as UserContext,
} from 'ng-ability/policy';
import { sureEffect } from '../signals/sure-effect';
import { givenKeyIn, readKey } from './user-key';

/**
 * Who a user is, to be compared with `===`. It is `null` while there is no user, and otherwise text,
 * which is the same for all users who have no key. If the app's key throws, it is the user object.
 */
export type UserKey = string | object | null;

/**
 * The one definition of "the user changed". Guards, live guards, kept pages, the decision listener
 * and server answers all use the session of their scope. Its methods read signals, and never throw.
 */
export class UserSession {
  /** The number of each user key that is signed in. All scopes of an app share it. */
  readonly #epochs: { readonly byKey: Map<UserKey, number>; last: number };
  #isWatching = false;

  constructor(
    private readonly context: () => UserContext,
    private readonly injector: Injector,
    parent: UserSession | undefined,
  ) {
    this.#epochs = parent ? parent.#epochs : { byKey: new Map(), last: 0 };
  }

  /** The user, or `null`. If the context throws, every check fails and reports that error. */
  user(): unknown {
    return this.#read((context) => context.abilityContext()) ?? null;
  }

  /** Who the user is at present. */
  key(): UserKey {
    const user = this.user();
    try {
      return user ? readKey(givenKeyIn(this.context())).text : null;
    } catch {
      // Nothing says that the next user object is the same user. Development builds warn of this.
      return user as UserKey;
    }
  }

  /**
   * Who the user is, or `undefined` while that is not known. A refresh that names a user, or that has
   * signed them out, is known already. One that has only emptied the context is not.
   */
  knownKey(): UserKey | undefined {
    const isReady = this.#read((context) => context.abilityContextReady?.() !== false);
    return isReady && (this.user() || this.isSignedOut()) ? this.key() : this.settledKey();
  }

  /** Who the user is, or `undefined` while they are being loaded or refreshed. */
  settledKey(): UserKey | undefined {
    const isLoading = this.#read((context) => !freshly(() => isReady(context)));
    return isLoading ? undefined : this.key();
  }

  /** Whether it is known that nobody is signed in: the user is not pending, and did not fail to load. */
  isGuest(): boolean {
    return !!this.#read(
      (context) => context.abilityContextReady?.() !== false && !context.abilityContext(),
    );
  }

  /** Whether the user's source has given `null`, which signs out at once, even during a refresh. */
  isSignedOut(): boolean {
    return !!this.#read((context) => context.userDetails?.()?.isGuest);
  }

  /** A number for the present session. A user who leaves and comes back gets a new one. */
  epoch(): number {
    const key = this.key();
    const epochs = this.#epochs;
    if (!epochs.byKey.has(key)) {
      epochs.byKey.set(key, ++epochs.last);
    }
    if (!this.#isWatching) {
      this.#isWatching = true;
      untracked(() => this.#endEpochOnChange(key));
    }
    return epochs.byKey.get(key)!;
  }

  /** A user may come and go between two checks. */
  #endEpochOnChange(firstKey: UserKey): void {
    let lastKey = firstKey;
    sureEffect(() => {
      const key = this.key();
      if (key !== lastKey) {
        this.#epochs.byKey.delete(lastKey);
        lastKey = key;
      }
    }, this.injector);
  }

  /** Gives `undefined` if the context throws. Checks report that error, so it is not lost. */
  #read<T>(read: (context: UserContext) => T): T | undefined {
    try {
      return read(this.context());
    } catch {
      return undefined;
    }
  }
}
