import type { Injector } from '@angular/core';
import { DevelopmentWarnings } from '../../development/development-warnings';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import { readableTextOf } from '../../session/key-quality';
import { givenKeyIn, userKeyIn } from '../../session/user-key';

const FIX =
  'Say who a user is, in strings or numbers: withUser(source, { key: (user) => user.login }), or ' +
  'abilityContextKey in a context class.';

/** Warns if an open page's user has changed, and their key cannot tell that from a refresh. */
export function warnOfUselessKey(injector: Injector): void {
  const problem = problemWithKey(injector);
  if (problem) {
    injector
      .get(DevelopmentWarnings)
      .warn('user key', () => `The user has changed, but ${problem}. ${FIX}`);
  }
}

function problemWithKey(injector: Injector): string | false {
  const scope = injector.get(ABILITY_SCOPE);
  try {
    return (
      userKeyIn(scope) !== null &&
      !readableTextOf(givenKeyIn(scope.context())) &&
      'has no readable id, sub or uid, so it counts as the same one, and the open page is ' +
        'judged by the thing that was loaded before'
    );
  } catch (error) {
    return `reading its key threw ${error}, so it counts as another one every time`;
  }
}
