// Warns of a user source that probably does not say what the app means.
import { effect, inject, Injector, NgZone, runInInjectionContext, untracked } from '@angular/core';
import { ɵdescribeSubject as describeSubject } from 'ng-ability/policy';
import { namesNobody } from '../session/key-quality';
import { defaultKeyOf, keyText } from '../session/user-key';
import { DevelopmentWarnings } from './development-warnings';

/** How many of an object's fields a message lists. */
const MAX_FIELDS = 12;

/** Warns if the user is still pending after the guard timeout. It runs in an injection context. */
export function warnIfUserStaysPending(isReady: () => boolean, timeout: number): void {
  const warnings = inject(DevelopmentWarnings);
  const zone = inject(NgZone);
  const warn = (): void =>
    warnings.warn(
      'user stays pending',
      () =>
        `The user has not loaded after ${timeout} ms, so every check is pending and its content is ` +
        'hidden. A guest must be null, not undefined, as in map((session) => session?.user ?? null). ' +
        'An observable must replay its last value, or begin with startWith().',
    );
  effect((onCleanup) => {
    if (!isReady()) {
      // Outside the zone, or the app would not be stable until the timer has fired.
      const timer = zone.runOutsideAngular(() => setTimeout(() => isReady() || warn(), timeout));
      onCleanup(() => clearTimeout(timer));
    }
  });
}

/**
 * Gives a function to call with each value of an observable. It warns if a user gives way to
 * `undefined` and then comes back, as when a client resets its cache. It runs in an injection context.
 */
export function watchForGaps(): (user: unknown) => void {
  const warnings = inject(DevelopmentWarnings);
  let lastKey: unknown;
  let isInGap = false;
  return (user) => {
    if (user === undefined) {
      isInGap = true;
      return;
    }
    const key = defaultKeyOf(user);
    if (isInGap && !namesNobody(key) && key === lastKey) {
      warnings.warn(
        'gap between users',
        () =>
          "The user's observable gave undefined, which signed the user out, and then the same user " +
          'again. If it was only loading, leave those values out, as with filter((it) => !it.loading). ' +
          'For a guest, give null.',
      );
    }
    lastKey = key;
    isInGap = false;
  };
}

/**
 * Wraps the reader of a `withUser()` source, to warn where `provideAuthorization()` would decide
 * otherwise. It runs in an injection context.
 */
export function warnOfDoubtfulUsers<S extends { user?: unknown; error?: unknown }>(
  read: (last: S) => S,
  key: ((user: unknown) => unknown) | undefined,
): (last: S) => S {
  const injector = inject(Injector);
  const warnings = inject(DevelopmentWarnings);
  const warnOfKey = (user: object): void => {
    try {
      const given = runInInjectionContext(injector, () => (key ?? defaultKeyOf)(user));
      // It throws if the key contains itself.
      keyText(given);
      if (namesNobody(given)) {
        warnings.warn('user without a key', () => keylessUserMessage(user));
      }
    } catch (error) {
      warnings.warn('user key', () => throwingKeyMessage(error));
    }
  };

  return (last) => {
    const state = read(last);
    const { user, error } = state;
    if (error) {
      warnings.warn('user failed to load', () => failedLoadMessage(error));
    } else if (user && typeof user === 'object') {
      untracked(() => warnOfKey(user));
    }
    return state;
  };
}

function throwingKeyMessage(error: unknown): string {
  return (
    `Reading the user's key threw ${error}, so each new user object counts as another user, and ` +
    'live guards open the page afresh. Mend the function key of withUser().'
  );
}

function failedLoadMessage(error: unknown): string {
  const cause =
    (error as Partial<Error>).message || (Object(error) === error ? describeSubject(error) : error);
  return (
    `The user failed to load, and withUser() takes them for a guest: ${cause}. If this error means ` +
    'a guest, catch it and give null. provideAuthorization() reports such an error, and does not ' +
    'send the user to sign in.'
  );
}

function keylessUserMessage(user: object): string {
  return (
    `withUser() takes an object without a key for a signed-in user. ${describeFields(user)} ` +
    "If that is a sign-in library's wrapper, pass on the user inside it, and null for a guest. " +
    'If it is the user, say who they are: withUser(source, { key: (user) => user.login }).'
  );
}

/** Lists the names of an object's fields. Their values are the user's data, and are left out. */
export function describeFields(value: object): string {
  if (Array.isArray(value)) {
    return 'It is an array.';
  }
  const fields = Object.keys(value);
  const more = fields.length > MAX_FIELDS ? ', …' : '';
  return fields.length
    ? `Its fields are: ${fields.slice(0, MAX_FIELDS).join(', ')}${more}.`
    : 'It has no fields.';
}
