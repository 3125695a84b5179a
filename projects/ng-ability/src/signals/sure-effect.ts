import { DestroyRef, inject, Injector } from '@angular/core';
import { SignalWatcher } from './signal-watcher';
import { WAKE_QUEUE } from './wake-queue';

/**
 * Like `effect()`, but it also runs when an effect of the app's has thrown before it. It ends with
 * its injector.
 */
export function sureEffect(work: () => void, injector: Injector = inject(Injector)): void {
  const enqueue = injector.get(WAKE_QUEUE);
  const destroyRef = injector.get(DestroyRef);
  const run = (): unknown => destroyRef.destroyed || watcher.track(work, true);
  const watcher = new SignalWatcher(() => enqueue(() => watcher.hasChanged() && run()));
  destroyRef.onDestroy(() => watcher.destroy());
  enqueue(run);
}
