import { effect, inject, Injector, untracked } from '@angular/core';
import { type ɵCheckScope, ɵidentityIn } from 'ng-ability/policy';

/** A user who is asked about. */
export interface Asker {
  /** Equal for users with the same key. */
  readonly id: string;
  readonly key: unknown;
  readonly user: unknown;
  /** The scope of the check, if there was one, and the key of whoever was signed in there. */
  readonly scope: ɵCheckScope | undefined;
  readonly signedIn: unknown;
  /** That user's stay, from their arrival to the next change of identity. */
  readonly stay: number;
}

/** Tells users apart. */
export class Askers<U> {
  readonly #serials = new WeakMap<object, number>();
  readonly #injector = inject(Injector);
  /** By identity. One that has left and comes back gets a new number. */
  readonly #stays = new Map<unknown, number>();
  readonly #watched = new WeakSet<ɵCheckScope>();
  #count = 0;
  /** The rows of a list then share one. */
  #last: Asker | undefined;

  constructor(private readonly userKey: ((user: U) => unknown) | undefined) {}

  of(user: U | null | undefined, scope: ɵCheckScope | undefined): Asker {
    const key = this.#keyOf(user);
    const signedIn = this.#signedIn(scope);
    const stay = this.#stayIn(scope);
    const last = this.#last;
    if (
      last &&
      last.key === key &&
      last.user === (user ?? null) &&
      last.scope === scope &&
      last.signedIn === signedIn &&
      last.stay === stay
    ) {
      return last;
    }
    return (this.#last = {
      id: `${stay} ${this.#idOf(key)}`,
      key,
      user: user ?? null,
      scope,
      signedIn,
      stay,
    });
  }

  /** Whether the same user is still signed in. A request goes out with that one's credentials. */
  isCurrent({ scope, signedIn, stay }: Asker): boolean {
    return this.#signedIn(scope) === signedIn && untracked(() => this.#stayIn(scope)) === stay;
  }

  #stayIn(scope: ɵCheckScope | undefined): number {
    if (!scope) {
      return 0;
    }
    let identity = ɵidentityIn(scope);
    if (!this.#stays.has(identity)) {
      this.#stays.set(identity, ++this.#count);
    }
    if (!this.#watched.has(scope)) {
      this.#watched.add(scope);
      // A user may come and go while nothing asks.
      const watch = (): void => {
        const next = ɵidentityIn(scope);
        if (next !== identity) {
          this.#stays.delete(identity);
          identity = next;
        }
      };
      untracked(() => effect(watch, { injector: this.#injector }));
    }
    return this.#stays.get(identity)!;
  }

  #signedIn(scope: ɵCheckScope | undefined): unknown {
    let user: unknown;
    try {
      return untracked(() => this.#keyOf((user = scope?.context().abilityContext()) as U));
    } catch {
      // The context may hold another type than `userKey` takes.
      return user;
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
