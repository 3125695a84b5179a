import {
  type EnvironmentProviders,
  inject,
  InjectionToken,
  provideEnvironmentInitializer,
  type Provider,
} from '@angular/core';
import { DevelopmentWarnings } from './development-warnings';

const DECLARED = new InjectionToken<readonly [source: unknown, name: string][]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'DECLARED_CONTEXTS' : '',
);

/** Notes where an injector takes its user from, and warns if that is said twice. */
export function declareContext(source: unknown, name: string): (Provider | EnvironmentProviders)[] {
  return [
    { provide: DECLARED, multi: true, useValue: [source, name] },
    provideEnvironmentInitializer(() => {
      const declared = inject(DECLARED);
      const names = [...new Map(declared).values()];
      if (names.length > 1) {
        inject(DevelopmentWarnings).warn(
          `contexts ${names}`,
          () =>
            `One injector is told who the user is more than once: by ${names.join(' and by ')}. ` +
            `Only the last, ${declared.at(-1)![1]}, counts. Remove the other.`,
        );
      }
    }),
  ];
}
