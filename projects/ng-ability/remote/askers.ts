import { untracked } from '@angular/core';
import type { ɵCheckScope } from 'ng-ability/policy';

/** A user who is asked about. */
export interface Asker {
  /** Equal for users with the same key. */
  readonly id: string;
  readonly key: unknown;
  readonly user: unknown;
  /** The scope whose context held this user, if one did. */
  readonly scope: ɵCheckScope | undefined;
}

/** Tells users apart. */
export class Askers<U> {
  readonly #serials = new WeakMap<object, number>();
  #count = 0;
  /** The rows of a list then share one. */
  #last: Asker | undefined;

  constructor(private readonly userKey: ((user: U) => unknown) | undefined) {}

  of(user: U | null | undefined, scope: ɵCheckScope | undefined): Asker {
    const key = this.#keyOf(user);
    const home = scope && this.#holds(scope, key) ? scope : undefined;
    const last = this.#last;
    if (last && last.key === key && last.user === (user ?? null) && last.scope === home) {
      return last;
    }
    return (this.#last = { id: this.#idOf(key), key, user: user ?? null, scope: home });
  }

  /** Whether the user is still the one signed in. A request goes out with that one's credentials. */
  isCurrent({ key, scope }: Asker): boolean {
    return !scope || this.#holds(scope, key);
  }

  #holds(scope: ɵCheckScope, key: unknown): boolean {
    try {
      return untracked(() => this.#keyOf(scope.context().abilityContext() as U)) === key;
    } catch {
      return false;
    }
  }

  #keyOf(user: U | null | undefined): unknown {
    if (user === null || user === undefined) {
      return null;
    }
    const key = this.userKey?.(user);
    // A key that is missing, or made anew each time, must not make users share answers or ask for ever.
    const isUsable =
      typeof key === 'string' ? key !== '' : typeof key === 'bigint' || Number.isFinite(key);
    return isUsable ? key : user;
  }

  #idOf(key: unknown): string {
    if (Object(key) !== key) {
      return `${typeof key}${JSON.stringify(String(key))}`;
    }
    if (!this.#serials.has(key as object)) {
      this.#serials.set(key as object, ++this.#count);
    }
    return `${this.#serials.get(key as object)}:`;
  }
}
