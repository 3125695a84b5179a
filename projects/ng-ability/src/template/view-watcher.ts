import { effect, InjectionToken, signal } from '@angular/core';
import { REACTIVE_NODE, type ReactiveNode } from '@angular/core/primitives/signals';
import { assertNodeWorks } from './development/assert-node-works';

/** A view that checks again in `poll`, and asks for change detection if its decision is a new one. */
export interface Watched {
  poll(): void;
}

/**
 * Gives a view the node that follows the signals of its check, as Angular has one for a template.
 * A `computed` for each row, and effects to watch those, cost a table a third more.
 */
export const WATCH_VIEW = new InjectionToken<(view: Watched) => ReactiveNode>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'WATCH_VIEW' : '',
  {
    factory: () => {
      const dirty: Watched[] = [];
      const wake = signal({});
      // Not at once: no signal may be read then, and a mark made during a render would be lost.
      effect(() => {
        wake();
        while (dirty.length) {
          dirty.pop()!.poll();
        }
      });
      const prototype = {
        ...REACTIVE_NODE,
        consumerIsAlwaysLive: true,
        consumerMarkedDirty({ view }: { view: Watched }): void {
          dirty.push(view);
          wake.set({});
        },
      };
      const watch = (view: Watched): ReactiveNode => {
        const node = Object.create(prototype);
        node.view = view;
        return node;
      };
      if (ngDevMode) {
        assertNodeWorks(watch({ poll: () => undefined }), () => !!dirty.pop());
      }
      return watch;
    },
  },
);
