import { DestroyRef, inject } from '@angular/core';

/** Listens until the caller is destroyed. Unlike a host listener, it starts no change detection. */
export function listen<E extends Event>(
  target: EventTarget,
  types: readonly string[],
  listener: (event: E) => void,
  options?: AddEventListenerOptions,
): void {
  const destroyRef = inject(DestroyRef);
  for (const type of types) {
    target.addEventListener(type, listener as EventListener, options);
    destroyRef.onDestroy(() =>
      target.removeEventListener(type, listener as EventListener, options),
    );
  }
}
