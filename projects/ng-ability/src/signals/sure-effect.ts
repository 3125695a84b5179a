import { DestroyRef, inject, Injector } from '@angular/core';
import { SignalWatcher, type Wakeable } from './signal-watcher';
import { WakeQueue } from './wake-queue';

/**
 * Like `effect()`, but it also runs when an effect of the app's has thrown before it. It ends with
 * its injector, or when the function that it returns is called.
 */
export function sureEffect(work: () => void, injector: Injector = inject(Injector)): () => void {
  const queue = injector.get(WakeQueue);
  let isFirstRunDue = true;
  const sleeper: Wakeable = {
    wake() {
      if (isFirstRunDue || watcher.hasChanged()) {
        isFirstRunDue = false;
        watcher.trackEffect(work);
      }
    },
  };
  const watcher = new SignalWatcher(sleeper, queue);
  const destroy = (): void => {
    isFirstRunDue = false;
    watcher.destroy();
  };
  const unregister = injector.get(DestroyRef).onDestroy(destroy);
  queue.add(sleeper);
  return () => {
    unregister();
    destroy();
  };
}
