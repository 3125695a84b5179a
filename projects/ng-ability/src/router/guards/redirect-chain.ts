import { inject, InjectionToken, untracked } from '@angular/core';
import { type GuardResult, type NavigationEnd, Router } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { redirectLoopMessage } from '../development/guard-messages';
import { endReasonOf } from '../end-reason';
import { andThen, type Eventual } from '../observables';

/** How often one chain of redirects may be denied the same page. A second factor takes a few. */
const MAX_REPEATS = 4;
/** Ends a chain that never repeats itself, such as one that counts up a parameter. */
const MAX_DENIALS = 50;
/** A return URL in the query grows with every redirect, though the page is the same. */
const RETURN_URL = /=(%2F|http)[^&]*/g;

/** Counts a denial of the navigation under way, and runs `handle` unless the chain is a loop. */
type AddDenial = (handle: () => Eventual<GuardResult>) => Eventual<GuardResult>;

/** Follows a chain of redirects from one denied page to the next, and ends it if it goes in circles. */
export const REDIRECT_CHAIN = new InjectionToken<AddDenial>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'REDIRECT_CHAIN' : '',
  { factory: followChain },
);

function followChain(): AddDenial {
  const router = inject(Router);
  /** The denied pages, by the id of their navigation. */
  const deniedPages = new Map<number, string>();
  /** The navigation whose handler is at work. */
  let handling: number | undefined;
  let hasFailed = false;

  router.events.subscribe((event) => {
    const reason = endReasonOf(event);
    // A handler that navigates by itself overtakes its navigation, and yet goes on with the chain.
    const isByHandler = reason === 'overtaken' && (event as NavigationEnd).id === handling;
    if (reason && reason !== 'redirected' && !isByHandler) {
      deniedPages.clear();
      hasFailed = false;
    }
  });

  return (handle) => {
    const navigation = untracked(router.currentNavigation);
    if (navigation) {
      if (hasFailed) {
        // The app's navigation error handler has redirected even the error.
        return false;
      }
      const page = `${navigation.finalUrl ?? navigation.initialUrl}`.replace(RETURN_URL, '');
      const pages = [...deniedPages.set(navigation.id, page).values()];
      hasFailed =
        pages.length > MAX_DENIALS || pages.filter((it) => it === page).length > MAX_REPEATS;
      if (hasFailed) {
        throw new NgAbilityError('redirect-loop', ngDevMode && redirectLoopMessage(pages));
      }
    }
    handling = navigation?.id;
    return andThen(handle(), (result) => {
      if (handling === navigation?.id) {
        handling = undefined;
      }
      return result;
    });
  };
}
