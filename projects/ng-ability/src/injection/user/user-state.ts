// Reads each kind of user source as one kind of state.
import {
  computed,
  DestroyRef,
  inject,
  type Resource,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import type { Observable } from 'rxjs';
import { watchForGaps } from '../../development/user-warnings';
import { loadErrorOf } from './load-error';

/** A user, or what stands for a guest. */
type MaybeUser<U> = U | null | undefined | false;

/** Where `provideAuthorization()` and `withUser()` can take the user from. */
export type UserSource<U> =
  | Signal<MaybeUser<U>>
  | Observable<MaybeUser<U>>
  | PromiseLike<MaybeUser<U>>
  | Pick<Resource<MaybeUser<U>>, 'value' | 'status'>
  | { readonly user: Signal<MaybeUser<U>>; readonly isLoading: Signal<boolean> };

/** What a user source says at one moment. */
export interface UserState {
  readonly user?: unknown;
  /** Absent while there is no user to go by, not even a guest. */
  readonly isReady?: boolean;
  readonly isLoading?: boolean;
  /** Changes each time the source gives a value, even the same object again. */
  readonly revision?: object;
  /** What the load failed with, unless that was a 401 or a 403, which only mean a guest. */
  readonly error?: unknown;
  /** Whether it was a resource's `reload()` that failed, which says nothing about the last user. */
  readonly isFailedReload?: boolean;
  /** Whether checks fail with the error, and do not go on with a guest. */
  readonly failsChecks?: boolean;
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
    return ofSignals(follow(source as Observable<unknown> | PromiseLike<unknown>));
  }
  if (value && status) {
    return ofResource(source as Resource<unknown>);
  }
  throw new NgAbilityError(
    'invalid-option',
    ngDevMode &&
      'The function that gives the user must return a signal, an observable, a promise, a resource ' +
        'or { user, isLoading }. Return the signal itself: auth.user, not auth.user().',
  );
}

function ofSignals(readUser: () => unknown, readIsLoading?: () => boolean): ReadState {
  const latest = computed(() => attempt(readUser));
  return (last) => {
    const { user, error } = latest();
    const isLoading = readIsLoading?.();
    const isReady = last.isReady || (!isLoading && (user !== undefined || last.isLoading));
    // A store that empties itself for a refresh has signed nobody out.
    return isLoading && user === undefined
      ? { ...last, isReady, isLoading }
      : { user, error, isReady, isLoading, revision: latest() };
  };
}

function ofResource(resource: Pick<Resource<unknown>, 'value' | 'status'>): ReadState {
  return (last) => {
    const status = resource.status();
    const isLoading = status === 'reloading';
    if (isLoading && last.error) {
      // After an error, a resource has no value until its reload ends.
      return { ...last, isLoading };
    }
    if (status === 'error') {
      // A resource has its error as a signal. Something that is only like one throws it from `value`.
      const thrown = (resource as Partial<Resource<unknown>>).error?.();
      const error = thrown ? loadErrorOf(thrown) : attempt(resource.value).error;
      const isFailedReload = last.isLoading || last.isFailedReload;
      return { isReady: true, user: null, error, isFailedReload };
    }
    const user = status === 'idle' ? null : attempt(resource.value).user;
    return { isReady: status !== 'loading', isLoading, user };
  };
}

/** Gives a function that reads the latest value of an observable or a promise, or throws its error. */
function follow(source: Observable<unknown> | PromiseLike<unknown>): () => unknown {
  // Each function is a new one, so the signal also announces a value that it had before.
  const readLatest = signal<() => unknown>(() => undefined);
  let hasValue = false;
  const warnOfGap = ngDevMode && watchForGaps();
  const next = (user: unknown): void => {
    if (ngDevMode) {
      warnOfGap!(user);
    }
    hasValue ||= user !== undefined;
    // An undefined after a value is a guest, also if nobody has looked in between.
    untracked(() => readLatest.set(() => user ?? (hasValue ? null : undefined)));
  };
  const error = (thrown: unknown): void =>
    untracked(() =>
      readLatest.set(() => {
        throw thrown;
      }),
    );

  if ('subscribe' in source) {
    const complete = (): unknown => hasValue || next(null);
    const subscription = source.subscribe({ next, error, complete });
    inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
  } else {
    source.then((user) => next(user ?? null), error);
  }
  return () => readLatest()();
}

/** `toSignal()` and a resource's value throw what their load failed with. */
function attempt(readUser: () => unknown): Pick<UserState, 'user' | 'error'> {
  try {
    return { user: readUser() };
  } catch (thrown) {
    return { user: null, error: loadErrorOf(thrown) };
  }
}
