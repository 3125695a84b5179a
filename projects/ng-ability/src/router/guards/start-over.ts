import { type Injector, untracked } from '@angular/core';
import { type GuardResult, RedirectCommand, Router } from '@angular/router';
import type { Eventual } from '../observables';
import { DENIED_HOP } from './redirect-loop';

/** Has the navigation under way begin again, because its data was resolved for someone else. */
export function startOver(injector: Injector): Eventual<GuardResult> {
  const navigation = untracked(injector.get(Router).currentNavigation);
  return injector.get(DENIED_HOP)(
    () => !!navigation && new RedirectCommand(navigation.initialUrl, navigation.extras),
  );
}
