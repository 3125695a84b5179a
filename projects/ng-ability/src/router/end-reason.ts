// The one place that works out from the router's events how a navigation ended.
import {
  type Event,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
} from '@angular/router';

/**
 * Why a navigation ended.
 *
 * - `arrived`: its page is open.
 * - `skipped`: it never began, as when its URL was the present one.
 * - `redirected`: a guard or a resolver redirected, and the next navigation follows at once.
 * - `overtaken`: another navigation began.
 * - `refused`: a guard returned `false`, a resolver gave nothing, or `abort()` was called.
 * - `failed`: something threw, or no route matched.
 */
export type EndReason = 'arrived' | 'skipped' | 'redirected' | 'overtaken' | 'refused' | 'failed';

/** Gives nothing for an event that does not end a navigation. */
export function endReasonOf(event: Event): EndReason | undefined {
  if (event instanceof NavigationCancel) {
    switch (event.code) {
      case NavigationCancellationCode.Redirect:
        return 'redirected';
      case NavigationCancellationCode.SupersededByNewNavigation:
        return 'overtaken';
      default:
        return 'refused';
    }
  }
  if (event instanceof NavigationEnd) {
    return 'arrived';
  }
  if (event instanceof NavigationSkipped) {
    return 'skipped';
  }
  return event instanceof NavigationError ? 'failed' : undefined;
}
