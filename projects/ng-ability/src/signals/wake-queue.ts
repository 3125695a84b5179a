import {
  effect,
  type EffectRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  signal,
  untracked,
} from '@angular/core';
import { assertWatcherWorks } from './development/assert-watcher-works';

/** How many of the app's effects may throw in a row before change detection is not asked for again. */
const MAX_RETRIES = 5;

/**
 * Takes a task to run soon after a signal has changed. All of ours that follows a signal uses it:
 * directives, locks, waiting guards, live guards and sessions. One effect runs the tasks at the start
 * of change detection, in the zone in which the app has started.
 *
 * If an effect of the app's throws, as `user().id` does at a sign-out, Angular gives up that change
 * detection, and the other effects and all views wait until something else happens. A timer notices
 * that. It runs the tasks by itself, and asks for change detection again.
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
  const tasks: (() => void)[] = [];
  const requests = signal({});
  let lastEffect: EffectRef | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const runTasks = (): void => {
    // The loop also reaches the tasks that are added while it runs.
    for (const task of tasks) {
      try {
        task();
      } catch (error) {
        // Later, since an ErrorHandler may throw in turn, and the other tasks must still run.
        queueMicrotask(() => injector.get(ErrorHandler).handleError(error));
      }
    }
    tasks.length = 0;
    if (ngDevMode) {
      // TestBed.tick() begins outside the zone. As this effect leaves the zone, zone.js would start a
      // second change detection within the first, unless a microtask is pending.
      queueMicrotask(() => undefined);
    }
    // A new effect runs after all the others, so only if none of them throws. If no change detection
    // is under way, it also makes Angular schedule one.
    lastEffect?.destroy();
    lastEffect = effect(() => tasks.length || clearTimeout(timer), { injector });
  };

  const startTimer = (retries: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (retries && !injector.destroyed) {
        startTimer(retries - 1);
        runTasks();
      }
    });
  };

  effect(() => {
    requests();
    untracked(runTasks);
  });

  return (task) => {
    if (tasks.push(task) === 1) {
      // Before the timer is set, so that the change detection which this asks for comes first.
      untracked(() => requests.set({}));
      startTimer(MAX_RETRIES);
    }
  };
}
