import { ErrorHandler, inject, untracked } from '@angular/core';
import { type GuardResult, Router, type RouterStateSnapshot } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { defaultIfEmpty, defer, Observable, takeUntil } from 'rxjs';
import { unreadGuardMessage } from '../development/guard-messages';
import { NavigationTracker } from '../navigation-tracker';
import { flattenRoutes } from '../route-tree';
import type { GuardCall } from './guard-watcher';

/**
 * Hands out a result that is still to come. An app's function around the guard would take an
 * observable for a yes. So this one can be awaited too, and cancels its navigation if nobody reads it.
 */
export function lateResult(
  result: Observable<GuardResult>,
  { config, activation }: GuardCall,
): Observable<GuardResult> & PromiseLike<GuardResult> {
  const tracker = inject(NavigationTracker);
  const errors = inject(ErrorHandler);
  const navigation = untracked(inject(Router).currentNavigation);

  // A menu may call guards too, and the router may pass over a route that it tried to match.
  const isWayInto = ({ root }: RouterStateSnapshot): boolean =>
    activation?.some((it) => it?.root === root) ??
    flattenRoutes(root).some(({ routeConfig }) => routeConfig === config);

  const stopAwaitingRead = tracker.follow({
    started: () => stopAwaitingRead(),
    guardsPassed({ state, url }) {
      if (navigation && isWayInto(state)) {
        navigation.abort();
        errors.handleError(
          new NgAbilityError('unread-guard', ngDevMode && unreadGuardMessage(url)),
        );
      }
    },
  });

  const read = defer(() => {
    stopAwaitingRead();
    return result.pipe(defaultIfEmpty(false));
  });
  // Nobody can unsubscribe from a promise, and no handler must run for a page that was given up.
  const cancelled = new Observable<void>((subscriber) =>
    tracker.follow({
      ended: ({ id, reason }) => id === navigation?.id && reason !== 'arrived' && subscriber.next(),
    }),
  );
  const then: PromiseLike<GuardResult>['then'] = (...callbacks) =>
    new Promise<GuardResult>((next, error) =>
      read.pipe(takeUntil(cancelled), defaultIfEmpty(false)).subscribe({ next, error }),
    ).then(...callbacks);
  return Object.assign(read, { then });
}
