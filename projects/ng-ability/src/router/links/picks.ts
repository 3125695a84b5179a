import { inject, Injectable } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  Router,
} from '@angular/router';

/** How often a choice is tried before the router rests, with another query or by another navigation. */
const MAX_TRIES = 3;

/** What `redirectToFirstOpen()` has picked since the router last rested. To be back means that it failed. */
@Injectable({ providedIn: 'root' })
export class Picks {
  #picks: { list: unknown; choice: string; url?: string }[] = [];

  constructor() {
    inject(Router).events.subscribe((event) => {
      const code = event instanceof NavigationCancel ? event.code : undefined;
      if (code === NavigationCancellationCode.SupersededByNewNavigation) {
        // A second click, or else a guard that navigates back by itself.
        this.#picks.forEach((pick) => (pick.url = undefined));
      } else if (
        event instanceof NavigationEnd ||
        event instanceof NavigationError ||
        event instanceof NavigationSkipped ||
        (event instanceof NavigationCancel && code !== NavigationCancellationCode.Redirect)
      ) {
        this.#picks = [];
      }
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
