import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  NgZone,
  runInInjectionContext,
} from '@angular/core';
import {
  type DecisionRecord,
  NgAbilityError,
  ɵcallAndReport as callAndReport,
} from 'ng-ability/policy';
import type { AbilityFeature } from '../provide-abilities';
import { DECISION_OBSERVER } from './decision-observer';
import { DecisionReporter } from './decision-reporter';

type Listener = (record: DecisionRecord) => unknown;

/** Set while a listener is being called. A check that it makes would otherwise call it again. */
let isHearing = false;

const LISTENERS = new InjectionToken<readonly Listener[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'LISTENERS' : '',
);

/**
 * Hears of decisions, in production too: each guard's, each call's from code, and each first or
 * changed decision of a directive or pipe. It runs after rendering, and may use `inject()`.
 *
 * ```ts
 * withDecisionListener((record) => inject(AuditLog).add(record));
 * ```
 */
export function withDecisionListener(
  listener: (record: DecisionRecord) => unknown,
): AbilityFeature {
  if (typeof listener !== 'function') {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode && 'withDecisionListener() takes a function.',
    );
  }
  return {
    ɵproviders: [
      { provide: LISTENERS, multi: true, useFactory: () => deferred(listener) },
      { provide: DECISION_OBSERVER, useFactory: createReporter },
    ],
  };
}

/** The listeners of a route add to those above it. */
function createReporter(): DecisionReporter {
  const above = inject(DECISION_OBSERVER, { skipSelf: true, optional: true });
  const own = inject(LISTENERS, { self: true });
  const listeners = above instanceof DecisionReporter ? [above.listen, ...own] : own;
  return new DecisionReporter((record) => {
    if (!isHearing) {
      listeners.forEach((listener) => listener(record));
    }
  });
}

/** Wraps a listener so that it runs later, in an injection context, and cannot break a check. */
function deferred(listener: Listener): Listener {
  const [injector, zone] = [inject(EnvironmentInjector), inject(NgZone)];
  const call = (record: DecisionRecord): unknown => {
    isHearing = true;
    try {
      return injector.destroyed || runInInjectionContext(injector, () => listener(record));
    } finally {
      isHearing = false;
    }
  };
  const report = (error: unknown): unknown =>
    injector.destroyed || injector.get(ErrorHandler).handleError(error);
  // Outside the zone, or a check in a template would set off the next change detection.
  return (record) =>
    zone.runOutsideAngular(() =>
      queueMicrotask(() => void callAndReport(() => call(record), report)),
    );
}
