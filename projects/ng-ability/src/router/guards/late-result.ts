import { ErrorHandler, inject, untracked } from '@angular/core';
import {
  type GuardResult,
  GuardsCheckEnd,
  Router,
  type RouterStateSnapshot,
} from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { defaultIfEmpty, defer, filter, type Observable, takeUntil } from 'rxjs';
import { unreadGuardMessage } from '../development/guard-messages';
import { endReasonOf } from '../end-reason';
import { flattenRoutes } from '../route-tree';
import type { GuardCall } from './guard-steps';

/**
 * Hands out a result that is still to come. An app's function around the guard would take an
 * observable for a yes. So this one can be awaited too, and cancels its navigation if nobody reads it.
 */
export function lateResult(
  result: Observable<GuardResult>,
  { config, activation }: GuardCall,
): Observable<GuardResult> & PromiseLike<GuardResult> {
  const router = inject(Router);
  const errors = inject(ErrorHandler);
  const navigation = untracked(router.currentNavigation);

  // A menu may call guards too, and the router may pass over a route that it tried to match.
  const isWayInto = ({ root }: RouterStateSnapshot): boolean =>
    activation?.some((it) => it?.root === root) ??
    flattenRoutes(root).some(({ routeConfig }) => routeConfig === config);

  const unread = router.events.subscribe((event) => {
    if (!navigation || endReasonOf(event)) {
      unread.unsubscribe();
    } else if (event instanceof GuardsCheckEnd && event.shouldActivate && isWayInto(event.state)) {
      navigation.abort();
      errors.handleError(
        new NgAbilityError('unread-guard', ngDevMode && unreadGuardMessage(event.url)),
      );
    }
  });

  const read = defer(() => {
    unread.unsubscribe();
    return result.pipe(defaultIfEmpty(false));
  });
  // Nobody can unsubscribe from a promise, and no handler must run for a page that was given up.
  const ended = router.events.pipe(filter((event) => !!navigation && !!endReasonOf(event)));
  const then: PromiseLike<GuardResult>['then'] = (...callbacks) =>
    new Promise<GuardResult>((next, error) =>
      read.pipe(takeUntil(ended), defaultIfEmpty(false)).subscribe({ next, error }),
    ).then(...callbacks);
  return Object.assign(read, { then });
}
