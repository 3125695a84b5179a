import {
  DestroyRef,
  effect,
  type EffectRef,
  ErrorHandler,
  inject,
  Injectable,
  Injector,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { assertWatcherWorks } from './development/assert-watcher-works';
import type { Wakeable, WakeScheduler } from './signal-watcher';

/** How many of the app's effects may throw in a row before change detection is not asked for again. */
const MAX_RETRIES = 5;

/**
 * Wakes everything of ours that follows a signal: directives, locks, waiting guards, live guards and
 * sessions. One effect does that at the start of change detection.
 *
 * If an effect of the app's throws, as `user().id` does at a sign-out, Angular gives up that change
 * detection. The effects after it and all views then wait until something else happens. A timer
 * notices that. It wakes the queue by itself, and asks for change detection again.
 */
@Injectable({ providedIn: 'root' })
export class WakeQueue implements WakeScheduler {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #sleepers: Wakeable[] = [];
  /** Changes to make the effect run. */
  readonly #requests = signal({});
  #lastEffect: EffectRef | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isDestroyed = false;

  constructor() {
    if (ngDevMode) {
      assertWatcherWorks();
    }
    effect(() => {
      this.#requests();
      untracked(() => this.#wakeAll());
    });
    inject(DestroyRef).onDestroy(() => {
      this.#isDestroyed = true;
      clearTimeout(this.#timer);
    });
  }

  add(sleeper: Wakeable): void {
    const isFirst = this.#sleepers.push(sleeper) === 1;
    if (isFirst && !this.#isDestroyed) {
      // Before the timer is set, so that the change detection which this asks for comes first.
      untracked(() => this.#requests.set({}));
      this.#startTimer(MAX_RETRIES);
    }
  }

  #startTimer(retries: number): void {
    const standIn = (): void => {
      if (retries) {
        this.#startTimer(retries - 1);
      }
      this.#wakeAll();
    };
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#zone.run(standIn));
  }

  #wakeAll(): void {
    // The loop also reaches those who are added while it runs.
    for (const sleeper of this.#sleepers) {
      try {
        sleeper.wake();
      } catch (error) {
        queueMicrotask(() => this.#injector.get(ErrorHandler).handleError(error));
      }
    }
    this.#sleepers.length = 0;
    this.#stopTimerAfterAllEffects();
  }

  /**
   * A new effect runs after all the others, so only if none of them has thrown. If no change
   * detection is under way, it also makes Angular schedule one.
   */
  #stopTimerAfterAllEffects(): void {
    const stopTimer = (): void => {
      if (!this.#sleepers.length) {
        clearTimeout(this.#timer);
      }
    };
    this.#lastEffect?.destroy();
    this.#lastEffect = effect(stopTimer, { injector: this.#injector });
  }
}
