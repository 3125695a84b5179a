import {
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  NgZone,
  runInInjectionContext,
} from '@angular/core';
import { type DecisionRecord, NgAbilityError, ɵtell as tell } from 'ng-ability/policy';
import type { NgAbilityService } from '../ng-ability.service';
import type { AbilityFeature } from '../provide-abilities';
import { type Announce, SERVICE_TAP } from './service-tap';
import { tapService } from './tap-service';

type Listener = (record: DecisionRecord) => unknown;

/** Set while a listener is being called. A check that it makes would otherwise call it again. */
let isHearing = false;

const LISTENERS = new InjectionToken<readonly Listener[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'LISTENERS' : '',
);

/**
 * Hears of decisions, in production too: each guard's, each call's from code, and each first or
 * changed answer of a directive or pipe. It runs after rendering, and may use `inject()`.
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
      { provide: SERVICE_TAP, useFactory: createTap },
    ],
  };
}

/** The listeners of a route add to those above it. */
function createTap(): ((service: object) => Announce) & { listeners: readonly Listener[] } {
  const above = inject(SERVICE_TAP, { skipSelf: true, optional: true }) as ReturnType<
    typeof createTap
  > | null;
  const listeners = [...(above?.listeners ?? []), ...inject(LISTENERS, { self: true })];
  const tap = (service: object): Announce =>
    tapService(
      service as NgAbilityService,
      (record) => listeners.forEach((it) => it(record)),
      () => isHearing,
    );
  return Object.assign(tap, { listeners });
}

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
    zone.runOutsideAngular(() => queueMicrotask(() => void tell(() => call(record), report)));
}
