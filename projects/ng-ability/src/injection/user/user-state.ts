import { DestroyRef, inject, type Resource, type Signal, signal, untracked } from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import type { Observable } from 'rxjs';

/** A user, or what stands for a guest. */
type MaybeUser<U> = U | null | undefined | false;

/** Where {@link withUser} can take the user from. */
export type UserSource<U> =
  | Signal<MaybeUser<U>>
  | Observable<MaybeUser<U>>
  | PromiseLike<MaybeUser<U>>
  | Pick<Resource<MaybeUser<U>>, 'value' | 'status'>
  | { readonly user: Signal<MaybeUser<U>>; readonly isLoading: Signal<boolean> };

export interface UserState {
  readonly user?: unknown;
  /** Absent while there is no user to go by, not even a guest. */
  readonly isReady?: boolean;
  readonly isLoading?: boolean;
}

/** Gives the present state of a source, from the one before. It reads signals. */
export type ReadState = (last: UserState) => UserState;

/** Runs in an injection context. */
export function stateOf(source: UserSource<unknown>): ReadState {
  // Told apart by shape: an app may have a copy of rxjs, or a store that is only like these.
  const { subscribe, then, value, status, user, isLoading } = Object(source);
  // First, since a store's deep signal is a function too, and its value is no user.
  if (user && isLoading) {
    return ofSignals(user.bind(source), isLoading.bind(source));
  }
  if (typeof source === 'function') {
    return ofSignals(source);
  }
  if (subscribe || then) {
    const latest = signal<unknown>(undefined);
    const next = (it: unknown): void => untracked(() => latest.set(it));
    const error = (): void => next(null);
    const complete = (): void => next(untracked(latest) ?? null);
    if (subscribe) {
      // An undefined after a value is a guest, also if nobody has looked in between.
      const subscription = (source as Observable<unknown>).subscribe({
        next: (it) => next(it ?? (untracked(latest) === undefined ? it : null)),
        error,
        complete,
      });
      inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
    } else {
      (source as PromiseLike<unknown>).then((it) => next(it ?? null), error);
    }
    return ofSignals(latest);
  }
  if (value && status) {
    return () => ({
      isReady: status() !== 'loading',
      isLoading: status() === 'reloading',
      user: status() !== 'idle' && status() !== 'error' && userOf(value),
    });
  }
  throw new NgAbilityError(
    'invalid-option',
    ngDevMode &&
      'The function given to withUser() must return a signal, an observable, a promise, a resource ' +
        'or { user, isLoading }. Return the signal itself: auth.user, not auth.user().',
  );
}

function ofSignals(read: () => unknown, loading?: () => boolean): ReadState {
  return (last) => {
    const user = userOf(read);
    const isLoading = loading?.();
    return {
      isReady: last.isReady || (!isLoading && (user !== undefined || last.isLoading)),
      isLoading,
      // A store that empties itself for a refresh has signed nobody out.
      user: isLoading && user === undefined ? last.user : user,
    };
  };
}

/** `toSignal()` and a resource's value throw what their load failed with. */
function userOf(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return null;
  }
}
