import {
  effect,
  type EffectRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  signal,
} from '@angular/core';

/**
 * Angular re-links an effect's dependencies in quadratic time when their order changes, as it does
 * when a row goes. Groups of this size keep that cost small.
 */
const GROUP_SIZE = 64;

/** A view that reads its decision in `poll`, and asks for change detection if it is a new one. */
export interface Watched {
  poll(): void;
}

/** Up to 64 views under one effect. An effect for each shows in the cost of creating a table. */
export class WatchGroup {
  readonly views = new Set<Watched>();
  readonly #version = signal(0);
  readonly #effect: EffectRef;

  constructor(injector: EnvironmentInjector) {
    this.#effect = effect(
      () => {
        this.#version();
        for (const view of this.views) {
          view.poll();
        }
      },
      { injector },
    );
  }

  /** To be called when a view's decision has become another signal. */
  rewatch(): void {
    this.#version.update(increment);
  }

  remove(view: Watched): void {
    this.views.delete(view);
    if (this.views.size) {
      this.rewatch();
    } else {
      this.#effect.destroy();
    }
  }
}

function increment(count: number): number {
  return count + 1;
}

/** Puts a view into a group that has room. */
export const WATCH_VIEW = new InjectionToken<(view: Watched) => WatchGroup>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'WATCH_VIEW' : '',
  {
    factory: () => {
      const injector = inject(EnvironmentInjector);
      let group: WatchGroup | undefined;
      return (view) => {
        // An empty group has destroyed its effect.
        if (!group?.views.size || group.views.size === GROUP_SIZE) {
          group = new WatchGroup(injector);
        }
        group.views.add(view);
        return group;
      };
    },
  },
);
