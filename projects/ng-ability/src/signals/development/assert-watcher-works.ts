import { signal } from '@angular/core';
import { NgAbilityError } from 'ng-ability/policy';
import { SignalWatcher } from '../signal-watcher';

/**
 * Tries a watcher on a signal. The fields of its node are no stable API of Angular, and a watcher
 * that missed a change would leave content on the page after a sign-out.
 */
export function assertWatcherWorks(): void {
  let wasWoken = false;
  const watcher = new SignalWatcher(() => (wasWoken = true));
  const probe = signal(0);
  watcher.track(probe);
  probe.set(1);
  const works = wasWoken && watcher.hasChanged();
  watcher.destroy();
  if (!works) {
    throw new NgAbilityError(
      'unsupported-angular',
      'The directives cannot follow signals, so they would miss a sign-out. Update ng-ability for ' +
        "this version of Angular. With module federation, share @angular/core's secondary entry " +
        'points as singletons.',
    );
  }
}
