import { inject, InjectionToken, untracked } from '@angular/core';
import {
  type GuardResult,
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  Router,
} from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { redirectLoopMessage } from '../development/guard-messages';
import { andThen, type Eventual } from '../observables';

/** Counts a denial towards the chain of redirects under way, and runs `handle` unless that loops. */
export const DENIED_HOP = new InjectionToken<
  (handle: () => Eventual<GuardResult>) => Eventual<GuardResult>
>(typeof ngDevMode === 'undefined' || ngDevMode ? 'DENIED_HOP' : '', {
  factory: () => {
    /** How often one chain of redirects may be denied the same page. A second factor takes a few. */
    const MAX_REPEATS = 4;
    /** Ends a chain that never repeats itself, such as one that counts up a parameter. */
    const MAX_HOPS = 50;

    const router = inject(Router);
    /** The denied pages, by the id of their navigation. */
    const hops = new Map<number, string>();
    /** The navigation whose handler is at work. */
    let handling: number | undefined;
    let hasFailed = false;

    router.events.subscribe((event) => {
      if (
        event instanceof NavigationEnd ||
        event instanceof NavigationError ||
        event instanceof NavigationSkipped ||
        // A handler that navigates by itself cancels, and yet goes on with the chain.
        (event instanceof NavigationCancel &&
          event.code !== NavigationCancellationCode.Redirect &&
          event.id !== handling)
      ) {
        hops.clear();
        hasFailed = false;
      }
    });

    return (handle) => {
      const navigation = untracked(router.currentNavigation);
      if (navigation) {
        // A navigation error handler may redirect even the error. The next hop is cancelled.
        if (hasFailed) {
          return false;
        }
        // A return URL in the query grows with every hop, though the page is the same.
        const page = `${navigation.finalUrl ?? navigation.initialUrl}`.replace(
          /=(%2F|http)[^&]*/g,
          '',
        );
        const pages = [...hops.set(navigation.id, page).values()];
        if (hops.size > MAX_HOPS || pages.filter((it) => it === page).length > MAX_REPEATS) {
          hasFailed = true;
          throw new NgAbilityError('redirect-loop', ngDevMode && redirectLoopMessage(pages));
        }
      }
      const id = (handling = navigation?.id);
      return andThen(handle(), (result) => {
        handling = handling === id ? undefined : handling;
        return result;
      });
    };
  },
});
