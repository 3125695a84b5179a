import { Injectable } from '@angular/core';
import {
  type AbilityClass,
  ɵclassName as className,
  ɵdescribeAction as describeAction,
  ɵdescribeSubject as describeSubject,
  type ɵMatcherIndex as MatcherIndex,
} from 'ng-ability/policy';
import { unmatchedHint } from './unmatched-hint';

const NO_SET_UP =
  "None is registered at all. If this is a spec, add your app's provideAuthorization() set-up to its " +
  "providers, or provideAbilityTesting() from 'ng-ability/testing'.";

function isEmpty({ keyed, parent }: MatcherIndex): boolean {
  return !keyed.size && (!parent || isEmpty(parent));
}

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
        isEmpty(index) && NO_SET_UP,
        'Abilities are registered with provideAbilities().',
      ]
        .filter(Boolean)
        .join(' '),
    );
  }

  invalidAction(subject: unknown, passed: unknown): void {
    const name = describeSubject(subject);
    const action = describeAction(passed);
    this.warn(
      `action ${name} ${action}`,
      () =>
        `A check on ${name} has no action that it can use, so it is denied: it got ${action}. ` +
        'Pass a name, or one non-empty list of names: { any: [...] } or { all: [...] }.' +
        (subject === 'permission'
          ? ' For a rule with none, signedIn or several parts, use PermissionService, *hasPermission or enableIfPermission.'
          : ''),
    );
  }

  cachedCheck(ability: AbilityClass | undefined): void {
    const name = className(ability);
    this.warn(
      `cached ${name}`,
      () =>
        `${name} reads a computed() that makes a check. That check is answered in an outer scope, ` +
        "without this scope's abilities and gatekeepers. Call the service's can() directly in " +
        'can(), with no computed() around it.',
    );
  }

  cachedPending(ability: AbilityClass | undefined): void {
    const name = className(ability);
    this.warn(
      `pending ${name}`,
      () =>
        `${name} reads a computed() whose check is pending. The computed keeps only false, which ` +
        'the ability will take for a no, and which allows if it is negated. Make the check ' +
        'directly in can(), with no computed() around it.',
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

/** Where a service keeps its app's warnings. */
export const WARNINGS = /* @__PURE__ */ Symbol();

/** Writes a message once for the app of a service. A test's stub of the service has no app. */
export function warnIn(service: object, message: string): void {
  const warnings = (service as { [WARNINGS]?: DevelopmentWarnings })[WARNINGS];
  (warnings ?? new DevelopmentWarnings()).warn(message, () => message);
}
