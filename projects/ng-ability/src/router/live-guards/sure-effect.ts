import { DestroyRef, effect, inject, signal } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';

/**
 * An effect that runs though one of the app's throws before it, as at a sign-out. Angular would
 * leave it waiting until some other effect is due, so a timer stands in.
 */
export function sureEffect(work: () => void): void {
  const due = signal({});
  let timer: ReturnType<typeof setTimeout> | undefined;
  const run = (): void => {
    clearTimeout(timer);
    watch.run();
  };
  const schedule = (): void => {
    // First, so that the change detection which this asks for comes before the timer.
    due.set({});
    timer = setTimeout(run);
  };
  const watch = createWatch(work, schedule, true);
  effect(() => {
    due();
    run();
  });
  inject(DestroyRef).onDestroy(() => {
    clearTimeout(timer);
    watch.destroy();
  });
}
