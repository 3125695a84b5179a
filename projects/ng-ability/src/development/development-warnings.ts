import { Injectable } from '@angular/core';
import { describeSubject } from '../decision/describe';
import type { MatcherIndex } from '../decision/matcher-index';
import { unmatchedHint } from './unmatched-hint';

/** Writes each development warning once per app. */
@Injectable({ providedIn: 'root' })
export class DevelopmentWarnings {
  readonly #written = new Set<string>();

  unmatched(subject: unknown, index: MatcherIndex): void {
    const name = describeSubject(subject);
    const label = typeof subject === 'string' ? `'${name}'` : `the type ${name}`;
    this.warn(`unmatched ${label}`, () =>
      [
        `No ability matches ${label}.`,
        unmatchedHint(subject, index),
        'Abilities are registered with provideAbilities().',
      ]
        .filter(Boolean)
        .join(' '),
    );
  }

  missingAction(subject: unknown): void {
    const name = describeSubject(subject);
    this.warn(
      `action ${name}`,
      () =>
        `A check on ${name} has no action, so it is denied. ` +
        'Pass a name, or one non-empty list: { any: [...] } or { all: [...] }.',
    );
  }

  userNotLoaded(url: string): void {
    this.warn(
      'user',
      () =>
        `A guard denied ${url} while the context's user was undefined. If the user is still loading, ` +
        'give the context an abilityContextReady signal, and guards will wait for it. Use null for a guest.',
    );
  }

  /** Writes a message, unless one with this key has been written. */
  warn(key: string, message: () => string): void {
    if (!this.#written.has(key)) {
      this.#written.add(key);
      console.warn(`[ng-ability] ${message()}`);
    }
  }
}
