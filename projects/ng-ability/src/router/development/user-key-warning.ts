import type { Injector } from '@angular/core';
import { DevelopmentWarnings } from '../../development/development-warnings';

/** Warns that an open page's user has changed, in a way that cannot be told from a refresh. */
export function warnOfKeylessUser(injector: Injector): void {
  injector
    .get(DevelopmentWarnings)
    .warn(
      'keyless user',
      () =>
        'The user has changed, but has no id, sub or uid, so it counts as the same one, and the open ' +
        'page is judged by the thing that was loaded before. Say who a user is: ' +
        'withUser(source, { key: (user) => user.login }), or abilityContextKey in a context class.',
    );
}
