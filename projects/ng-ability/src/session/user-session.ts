import { type Injector, untracked } from '@angular/core';
import {
  ɵfreshly as freshly,
  ɵisReady as isReady,
  type ɵUserContext as UserContext,
} from 'ng-ability/policy';
import { sureEffect } from '../signals/sure-effect';
import { type UserKey, userKeyIn } from './user-key';

/** A scope, as far as its session needs it. */
export interface SessionScope {
  context(): UserContext;
  readonly injector: Injector;
  readonly parent: SessionScope | null;
  /** Where `sessionOf()` keeps the session. */
  session?: UserSession;
}

/** The session of a scope. It is made on demand, so that an app which needs none bundles none. */
export function sessionOf(scope: SessionScope): UserSession {
  return (scope.session ??= new UserSession(scope));
}

/**
 * Follows who a scope's user is over time, for live guards, kept pages, the decision listener and
 * server answers. Its methods read signals, and never throw.
 */
export class UserSession {
  /** The number of each user key that is signed in. All scopes of an app share it. */
  readonly #epochs: { readonly byKey: Map<UserKey, number>; last: number };
  #isWatching = false;

  constructor(private readonly scope: SessionScope) {
    this.#epochs = scope.parent ? sessionOf(scope.parent).#epochs : { byKey: new Map(), last: 0 };
  }

  /** The user, or `null`. If the context throws, every check fails and reports that error. */
  user(): unknown {
    return this.#read((context) => context.abilityContext()) ?? null;
  }

  /** Who the user is at present. */
  key(): UserKey {
    return userKeyIn(this.scope);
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

  /** Whether the user's source has given `null`, which signs out at once, even during a refresh. A context class may only have emptied itself. */
  isSignedOut(): boolean {
    return this.isGuest() && !!this.#read((context) => context.userDetails?.());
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
    }, this.scope.injector);
  }

  /** Gives `undefined` if the context throws. Checks report that error, so it is not lost. */
  #read<T>(read: (context: UserContext) => T): T | undefined {
    try {
      return read(this.scope.context());
    } catch {
      return undefined;
    }
  }
}
