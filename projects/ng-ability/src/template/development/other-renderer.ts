import type { ViewContainerRef, ViewRef } from '@angular/core';
import { DevelopmentWarnings } from '../../development/development-warnings';

const ours = /* @__PURE__ */ new WeakSet<ViewRef>();

/** Notes that `canAct` or `cannotAct` created a view. */
export function markAsOurs(view: ViewRef | null | undefined): void {
  if (view) {
    ours.add(view);
  }
}

/** Warns when something else, such as `ngIf`, renders on the same `<ng-template>`. */
export function warnOfOtherRenderer(container: ViewContainerRef): void {
  if (container.length > 1 || (container.length && !ours.has(container.get(0)!))) {
    container.injector
      .get(DevelopmentWarnings)
      .warn(
        'other renderer',
        () =>
          'Another directive, such as ngIf or ngFor, renders on the same <ng-template> as canAct or ' +
          'cannotAct, so its copy of the content shows without a check. Nest them: put one on an ' +
          '<ng-container> inside the other.',
      );
  }
}
