import { type Injector, untracked } from '@angular/core';
import { type GuardResult, RedirectCommand, Router } from '@angular/router';
import { ɵidentityIn as identityIn } from 'ng-ability/policy';
import { ABILITY_SCOPE } from '../../injection/ability-scope';
import type { Eventual } from '../observables';
import { DENIED_HOP } from './redirect-loop';

/** Noted on a navigation, since its guards share what they resolve. */
const IS_OUTDATED = Symbol();

/**
 * Notes who the user is, as a guard begins to load its thing. It gives a function that has the
 * navigation begin again if the user has changed since then, or since an earlier guard's note.
 */
export function startOverOnChange(
  injector: Injector,
): (isOutdated?: boolean) => Eventual<GuardResult> | undefined {
  const navigation = untracked(injector.get(Router).currentNavigation);
  const notes: { [IS_OUTDATED]?: () => boolean } = Object(navigation);
  const scope = injector.get(ABILITY_SCOPE);
  const identity = identityIn(scope);
  const earlier = notes[IS_OUTDATED];
  const hasChanged = (notes[IS_OUTDATED] = () => earlier?.() || identityIn(scope) !== identity);
  return (isOutdated = hasChanged()) =>
    isOutdated
      ? injector.get(DENIED_HOP)(
          () => !!navigation && new RedirectCommand(navigation.initialUrl, navigation.extras),
        )
      : undefined;
}
