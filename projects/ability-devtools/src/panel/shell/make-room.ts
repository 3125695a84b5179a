import { OverlayContainer } from '@angular/cdk/overlay';
import { computed, CSP_NONCE, DestroyRef, DOCUMENT, effect, inject } from '@angular/core';
import type { Dock } from '../../storage/settings';
import { INSPECTED } from '../inspected';
import { listen } from '../listen';
import { CONTAINER_TAG } from '../own-elements';
import { MARGIN } from './resize-handle';

/** A side dock that would leave the page less than this lies over it instead. */
const MIN_PAGE_WIDTH = 320;

/** While the panel is docked, lays the page and its dialogs out in the rest of the window. */
export function makeRoom(): void {
  const { settings } = inject(INSPECTED);
  const document = inject(DOCUMENT);
  const window = document.defaultView!;
  const container = inject(OverlayContainer).getContainerElement();
  const dock = computed(() => (settings.value().open ? settings.value().dock : null));
  const size = computed(() => settings.value()[dock() === 'bottom' ? 'height' : 'width']);

  const style = document.createElement('style');
  style.nonce = inject(CSP_NONCE) ?? '';
  // Padding adds no room after content that overflows the root, as under `html { height: 100% }`.
  const spacer = document.createElement('ability-devtools-spacer');
  const placeSpacer = (): void => {
    if (spacer.isConnected) {
      const { body } = document;
      const top =
        body.getBoundingClientRect().top - document.documentElement.getBoundingClientRect().top;
      spacer.style.top = `${Math.floor(top + body.scrollHeight)}px`;
    }
  };

  effect(() => {
    const side = dock();
    spacer.remove();
    if (!side) {
      style.remove();
      return;
    }
    style.textContent = rulesFor(side, size());
    container.append(style);
    if (side === 'bottom') {
      container.after(spacer);
      placeSpacer();
    }
  });

  // The end of the page matters only to someone who scrolls, so renders need not pay for a layout.
  listen(window, ['scroll', 'resize', 'wheel', 'touchstart'], placeSpacer, { passive: true });
  inject(DestroyRef).onDestroy(() => spacer.remove());
}

function rulesFor(side: Dock, size: number): string {
  const isBottom = side === 'bottom';
  const extent = `min(${size}px, ${isBottom ? '100vh' : '100vw'} - ${MARGIN}px)`;
  return `
    ${CONTAINER_TAG} { --adt-${side}: ${extent}; }
    ability-devtools-spacer { position: absolute; width: 1px; height: ${extent}; }
    @media screen and (min-width: ${isBottom ? 0 : size + MIN_PAGE_WIDTH}px) {
      html, .cdk-global-overlay-wrapper {
        box-sizing: border-box !important;
        padding-${side}: ${extent} !important;
      }
      html { scroll-padding-${side}: ${extent}; }
      .mat-drawer-container[fullscreen] { ${side}: ${extent} !important; }
      ${isBottom ? `.cdk-global-overlay-wrapper > .cdk-overlay-pane { max-height: calc(100vh - ${extent}); }` : ''}
    }`;
}
