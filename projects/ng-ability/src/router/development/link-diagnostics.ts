import { inject, Injectable } from '@angular/core';
import type { CheckSource } from '../../injection/check-source';
import { DevelopmentWarnings } from '../../development/development-warnings';
import type { RouteDecision } from '../route-decision';

const MAX_LINKS = 1000;

const FIXES: Record<NonNullable<RouteDecision['unknown']>, string> = {
  'lazy route':
    'A lazy route on its way had not loaded. Add withLazyLinks() to provideAbilities(). That loads none behind canLoad, or behind a canMatch of your own.',
  scope:
    "Its route's own context was empty, its initializer had not run, or its module was cleaned up. Put a guard on a route above it.",
  thing: 'Its guard takes a thing. Pass that to the link: *canOpen="url; with thing".',
  'redirect function': 'A redirect function decides where it leads. Link to the page itself.',
  'other guard':
    "A canMatch guard of the app's decides which route it takes. Make that one a canMatchAbility().",
};

/** Names a link's checks for the inspector, and warns of links that mislead. */
@Injectable({ providedIn: 'root' })
export class LinkDiagnostics {
  readonly #warnings = inject(DevelopmentWarnings);
  /** By URL, why a link was shown without a yes. */
  readonly #guesses = new Map<string, NonNullable<RouteDecision['unknown']>>();

  /** @param directive - Absent if the app's code checks the link. */
  source(url: string, route: string, directive: CheckSource | undefined): CheckSource {
    const link = `${url}, route ${route}`;
    if (directive) {
      Object.assign(directive.details!, { link });
      return directive;
    }
    return { kind: 'code', owner: {}, details: { kind: 'guard', name: 'canOpen', url: link } };
  }

  ended(
    url: string,
    end: { kind: string; isWildcard: boolean },
    refusal: RouteDecision | undefined,
    isGoal: boolean,
  ): void {
    if (end.kind === 'unmatched' && !refusal) {
      this.#warnings.warn(
        `link ${url}`,
        () => `No route matches the link to ${url}, so it is hidden. Check its spelling.`,
      );
    } else if (end.isWildcard && isGoal && refusal) {
      this.#warnings.warn(
        'link to wildcard',
        () =>
          `canMatch refuses ${url}, but its link shows, because a ** route takes the URL instead. ` +
          'If that is a not-found page, give it data: { canOpen: false }.',
      );
    }
  }

  decided(url: string, { allowed, unknown }: RouteDecision): void {
    if (unknown && this.#guesses.size < MAX_LINKS) {
      this.#guesses.set(url, unknown);
    } else if (allowed) {
      this.#guesses.delete(url);
    }
  }

  failed(url: string, error: unknown): void {
    this.#warnings.warn(
      `link ${url}`,
      () => `The link to ${url} is hidden, because finding its route threw: ${error}`,
    );
  }

  /** A guard has refused a navigation to this URL. */
  refused(fullUrl: string): void {
    const url = fullUrl.replace(/[?#].*/s, '');
    const unknown = this.#guesses.get(url);
    if (unknown) {
      this.#warnings.warn(
        `guess ${url}`,
        () => `A link to ${url} was shown, and then a guard refused it. ${FIXES[unknown]}`,
      );
    }
  }
}
