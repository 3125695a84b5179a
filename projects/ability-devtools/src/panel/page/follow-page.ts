import {
  DestroyRef,
  DOCUMENT,
  effect,
  inject,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { INSPECTED } from '../inspected';
import { listen } from '../listen';

/** After a look, it rests this many times as long, which bounds its share of the main thread. */
const REST_FACTOR = 4;
const FRAME_MS = 16;

/**
 * Measures the page whenever it may have moved, in a frame of its own, so that no render waits.
 *
 * @param measurer Gives the function that measures, or `null` while there is nothing to draw.
 */
export function followPage<T>(measurer: Signal<(() => readonly T[]) | null>): Signal<readonly T[]> {
  const { renderListeners, settings } = inject(INSPECTED);
  const window = inject(DOCUMENT).defaultView!;
  const found = signal<readonly T[]>([], { equal: (a, b) => !a.length && !b.length });
  let cancel: (() => void) | undefined;
  let restUntil = 0;

  const look = (): void => {
    cancel = undefined;
    const start = performance.now();
    found.set(measurer()?.() ?? []);
    const end = performance.now();
    restUntil = end + (end - start) * REST_FACTOR;
  };
  const lookInNextFrame = (): void => {
    const frame = window.requestAnimationFrame(look);
    cancel = () => window.cancelAnimationFrame(frame);
  };
  const moved = (): void => {
    if (cancel || !untracked(measurer)) {
      return;
    }
    const rest = restUntil - performance.now();
    if (rest > FRAME_MS) {
      const timer = setTimeout(lookInNextFrame, rest);
      cancel = () => clearTimeout(timer);
    } else {
      lookInNextFrame();
    }
  };

  effect(() => {
    // Docking and resizing the panel move the page.
    settings.value();
    if (measurer()) {
      moved();
    } else {
      found.set([]);
    }
  });
  listen(window, ['scroll', 'resize', 'transitionend', 'animationend', 'toggle'], moved, {
    capture: true,
    passive: true,
  });
  renderListeners.add(moved);
  inject(DestroyRef).onDestroy(() => {
    renderListeners.delete(moved);
    cancel?.();
  });
  return found;
}
