import { inject, Injector, runInInjectionContext, untracked } from '@angular/core';
import { ɵnamesNobody, ɵreadableTextOf, ɵsessionOf } from 'ng-ability';
import type { ɵCheckScope } from 'ng-ability/policy';

type UserSession = ReturnType<typeof ɵsessionOf>;
type SessionScope = Parameters<typeof ɵsessionOf>[0];

/** A user who is asked about. */
export interface Asker {
  /** Equal for users with the same key, within one session. */
  readonly id: string;
  readonly key: unknown;
  readonly user: unknown;
  /** The session of the check's scope. A check outside of Angular has none. */
  readonly session: UserSession | undefined;
  readonly epoch: number;
  /** The `userKey` of whoever was signed in then. */
  readonly signedIn: unknown;
}

/** Tells apart the users whom the server is asked about. */
export class Askers<U> {
  readonly #serials = new WeakMap<object, number>();
  readonly #injector = inject(Injector);
  #count = 0;
  /** The rows of a list then share one. */
  #last: Asker | undefined;

  constructor(private readonly userKey: ((user: U) => unknown) | undefined) {}

  of(user: U | null | undefined, scope: ɵCheckScope | undefined): Asker {
    const session =
      scope && 'injector' in scope ? ɵsessionOf(scope as ɵCheckScope & SessionScope) : undefined;
    const key = this.#keyOf(user);
    const signedIn = this.#signedIn(session);
    const epoch = session?.epoch() ?? 0;
    const last = this.#last;
    if (
      last &&
      last.key === key &&
      last.user === (user ?? null) &&
      last.session === session &&
      last.signedIn === signedIn &&
      last.epoch === epoch
    ) {
      return last;
    }
    const id = `${epoch} ${this.#idOf(key)}`;
    return (this.#last = { id, key, user: user ?? null, session, epoch, signedIn });
  }

  /** Whether the same user is still signed in. A request goes out with that one's credentials. */
  isCurrent({ session, epoch, signedIn }: Asker): boolean {
    return (
      !session ||
      (this.#signedIn(session) === signedIn && untracked(() => session.epoch()) === epoch)
    );
  }

  #signedIn(session: UserSession | undefined): unknown {
    const user = untracked(() => session?.user());
    try {
      return untracked(() => this.#keyOf(user as U));
    } catch {
      // The context may hold another type than `userKey` takes.
      return user;
    }
  }

  /** The text of the user's `userKey`, or else the user object. */
  #keyOf(user: U | null | undefined): unknown {
    const { userKey } = this;
    if (user === null || user === undefined || !userKey) {
      return user ?? null;
    }
    const key = runInInjectionContext(this.#injector, () => userKey(user));
    return textOf(key) ?? user;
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

/** Gives nothing for a key that does not say who a user is, which must not make users share answers. */
function textOf(key: unknown): string | undefined {
  try {
    return ɵnamesNobody(key) ? undefined : ɵreadableTextOf(key);
  } catch {
    // The key contains itself, so it has no text.
    return undefined;
  }
}
