import { effect, inject, InjectionToken, Injector, signal } from '@angular/core';
import {
  consumerDestroy,
  REACTIVE_NODE,
  type ReactiveNode,
} from '@angular/core/primitives/signals';
import { assertNodeWorks } from './development/assert-node-works';

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type -- `WAKE` gives it the rest. */
export interface ViewWatcher extends ReactiveNode {}

/**
 * Follows the signals of a view's check, as Angular's own node does for a template. A `computed`
 * for each row, and effects to watch those, cost a table a third more.
 */
export abstract class ViewWatcher {
  // What Angular writes. Declared, so that the engine keeps it inside the object.
  dirty!: boolean;
  recomputing!: boolean;
  producers: ReactiveNode['producers'];
  producersTail: ReactiveNode['producersTail'];

  readonly consumerIsAlwaysLive = true;
  readonly consumerMarkedDirty = inject(WAKE) as ReactiveNode['consumerMarkedDirty'];

  /** Checks again, and asks for change detection if the decision is a new one. It never throws. */
  abstract poll(): void;

  destroy(): void {
    consumerDestroy(this);
    this.dirty = false;
  }
}

/** Has a watcher polled. Not at once: no signal may be read then, and a mark made during a render would be lost. */
const WAKE: InjectionToken<(watcher: ViewWatcher) => void> = new InjectionToken(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'WAKE' : '',
  {
    factory: () => {
      // Angular's defaults. Set here, since a bundler would keep a statement of the module.
      Object.setPrototypeOf(ViewWatcher.prototype, REACTIVE_NODE);
      const dirty: ViewWatcher[] = [];
      const wakes = signal({});
      const pollAll = (): void => {
        wakes();
        while (dirty.length) {
          dirty.pop()!.poll();
        }
      };
      effect(pollAll);
      const wake = (watcher: ViewWatcher): void => {
        if (dirty.push(watcher) < 2) {
          // Whichever comes first. An effect of the app's that throws keeps ours from running.
          wakes.set({});
          queueMicrotask(pollAll);
        }
      };
      if (ngDevMode) {
        class Probe extends ViewWatcher {
          poll(): void {}
        }
        const providers = [
          { provide: WAKE, useValue: wake },
          { provide: Probe, useFactory: () => new Probe() },
        ];
        assertNodeWorks(Injector.create({ providers }).get(Probe), () => !!dirty.pop());
      }
      return wake;
    },
  },
);
