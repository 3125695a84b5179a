import { inject, Injectable } from '@angular/core';
import { NavigationTracker } from '../navigation-tracker';

/** How often a choice is tried before the router rests, with another query or by another navigation. */
const MAX_TRIES = 3;

/**
 * The URLs that `redirectToFirstOpen()` has picked since the router was last at rest. If the router
 * comes back to the redirect in that time, the page that it picked has not opened.
 */
@Injectable({ providedIn: 'root' })
export class Picks {
  #picks: { list: unknown; choice: string; url?: string }[] = [];

  constructor() {
    inject(NavigationTracker).follow({
      ended: ({ reason }) => {
        if (reason === 'overtaken') {
          // A second click, or else a guard that navigates back by itself.
          this.#picks.forEach((pick) => (pick.url = undefined));
        } else if (reason !== 'redirected') {
          this.#picks = [];
        }
      },
    });
  }

  /** @param url - The choice, with the query that it would carry. */
  hasFailed(list: unknown, choice: string, url: string): boolean {
    const tries = this.#picks.filter((it) => it.list === list && it.choice === choice);
    return tries.length >= MAX_TRIES || tries.some((it) => it.url === url);
  }

  add(list: unknown, choice: string, url: string): void {
    this.#picks.push({ list, choice, url });
  }
}
