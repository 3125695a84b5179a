import { inject, Injectable, untracked } from '@angular/core';
import { type GuardResult, Router } from '@angular/router';
import { NgAbilityError } from 'ng-ability/policy';
import { redirectLoopMessage } from '../development/guard-messages';
import { NavigationTracker } from '../navigation-tracker';
import { andThen, type Eventual } from '../observables';

/** How often one chain of redirects may be denied the same page. A second factor takes a few. */
const MAX_REPEATS = 4;
/** Ends a chain that never repeats itself, such as one that counts up a parameter. */
const MAX_DENIALS = 50;
/** A return URL in the query grows with every redirect, though the page is the same. */
const RETURN_URL = /=(%2F|http)[^&]*/g;

/** Follows a chain of redirects from one denied page to the next, and ends it if it goes in circles. */
@Injectable({ providedIn: 'root' })
export class RedirectChain {
  readonly #router = inject(Router);
  /** The denied pages, by the id of their navigation. */
  readonly #deniedPages = new Map<number, string>();
  /** The navigation whose handler is at work. */
  #handling: number | undefined;
  #hasFailed = false;

  constructor() {
    inject(NavigationTracker).follow({
      ended: ({ id, reason }) => {
        // A handler that navigates by itself overtakes its navigation, and yet goes on with the chain.
        if (reason !== 'redirected' && !(reason === 'overtaken' && id === this.#handling)) {
          this.#deniedPages.clear();
          this.#hasFailed = false;
        }
      },
    });
  }

  /** Counts a denial of the navigation under way, and runs `handle` unless the chain is a loop. */
  addDenial(handle: () => Eventual<GuardResult>): Eventual<GuardResult> {
    const navigation = untracked(this.#router.currentNavigation);
    if (navigation) {
      if (this.#hasFailed) {
        // The app's navigation error handler has redirected even the error.
        return false;
      }
      this.#count(navigation.id, `${navigation.finalUrl ?? navigation.initialUrl}`);
    }
    this.#handling = navigation?.id;
    return andThen(handle(), (result) => {
      if (this.#handling === navigation?.id) {
        this.#handling = undefined;
      }
      return result;
    });
  }

  #count(navigationId: number, url: string): void {
    const page = url.replace(RETURN_URL, '');
    const pages = [...this.#deniedPages.set(navigationId, page).values()];
    if (pages.length > MAX_DENIALS || pages.filter((it) => it === page).length > MAX_REPEATS) {
      this.#hasFailed = true;
      throw new NgAbilityError('redirect-loop', ngDevMode && redirectLoopMessage(pages));
    }
  }
}
