import {
  effect,
  type EffectRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  NgZone,
  untracked,
} from '@angular/core';
import { assertWatcherWorks } from './development/assert-watcher-works';

/** How many of the app's effects may throw in a row before the tasks are run without an effect. */
const MAX_RETRIES = 5;

/**
 * Takes a task to run soon after a signal has changed. All of ours that follows a signal uses it: directives, locks, waiting guards, live guards and
 * sessions. A new effect runs the tasks each time, so they come after the app's and before any view.
 *
 * If an effect of the app's throws, as `user().id` does at a sign-out, Angular gives up that change
 * detection, and the other effects and all views wait until something else happens. A timer notices
 * that ours has not run, and creates another, for which Angular schedules change detection again.
 */
export const WAKE_QUEUE = new InjectionToken<(task: () => void) => void>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'WAKE_QUEUE' : '',
  { factory: createQueue },
);

function createQueue(): (task: () => void) => void {
  if (ngDevMode) {
    assertWatcherWorks();
  }
  const injector = inject(EnvironmentInjector);
  const zone = inject(NgZone);
  const tasks: (() => void)[] = [];
  let lastEffect: EffectRef | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const runTasks = (): void => {
    clearTimeout(timer);
    // The loop also reaches the tasks that are added while it runs.
    for (const task of tasks) {
      try {
        task();
      } catch (error) {
        injector.get(ErrorHandler).handleError(error);
      }
    }
    tasks.length = 0;
  };
  // The signal may have been set outside the zone, and a navigation must not start there.
  const runInZone = (): void => zone.run(runTasks);

  const schedule = (retries: number): void => {
    if (!injector.destroyed) {
      lastEffect?.destroy();
      // The effect comes first, so that the change detection which it asks for is due before the timer.
      lastEffect = untracked(() => effect(runInZone, { injector }));
      timer = setTimeout(() => (retries ? schedule(retries - 1) : runInZone()));
    }
  };

  return (task) => {
    if (tasks.push(task) === 1) {
      schedule(MAX_RETRIES);
    }
  };
}
