import type { Injector } from '@angular/core';
import { DevelopmentWarnings } from '../../development/development-warnings';

const FIX =
  'Say who a user is, in strings or numbers: withUser(source, { key: (user) => user.login }), or ' +
  'abilityContextKey in a context class.';

/** Warns if an open page's user has changed, and their key cannot tell that from a refresh. */
export function warnOfUselessKey(identity: unknown, injector: Injector): void {
  // No key, one that shows no content, or the method that a string has under the name sub.
  const problem =
    identity instanceof Error
      ? `reading its key threw ${identity}, so it counts as another one every time`
      : /^$|{}\[object|^function sub/.test(String(identity)) &&
        'has no readable id, sub or uid, so it counts as the same one, and the open page is ' +
          'judged by the thing that was loaded before';
  if (problem) {
    injector
      .get(DevelopmentWarnings)
      .warn('user key', () => `The user has changed, but ${problem}. ${FIX}`);
  }
}
