import { computed, EnvironmentInjector, inject, Injectable } from '@angular/core';
import { getActiveConsumer } from '@angular/core/primitives/signals';
import { DevelopmentWarnings } from './development-warnings';

/** Warns when one app runs two copies of the library. Each copy creates this class once per app. */
@Injectable({ providedIn: 'root' })
export class SecondCopyWarning {
  constructor() {
    const warnings = inject(DevelopmentWarnings);
    // The mark is on the app's root injector, so it ends with the app: a reload, the next test and
    // the next request on a server all start without it.
    const root = inject(EnvironmentInjector);
    const mark = Symbol.for('ng-ability.loaded');
    if (mark in root) {
      warnings.warn(
        'second copy',
        () =>
          'This app runs two copies of ng-ability, and the checks of one skip the context, ' +
          'abilities and gatekeepers of the other. With module federation, share ng-ability and ' +
          'its secondary entry points as singletons. Otherwise, see `npm ls ng-ability`.',
      );
    }
    Reflect.set(root, mark, true);

    if (!computed(getActiveConsumer)()) {
      warnings.warn(
        'second copy of signals',
        () =>
          'ng-ability has a copy of @angular/core/primitives/signals that Angular does not use, ' +
          "so a computed() may cache one scope's answer for another. With module federation, " +
          "share @angular/core's secondary entry points as singletons too.",
      );
    }
  }
}
