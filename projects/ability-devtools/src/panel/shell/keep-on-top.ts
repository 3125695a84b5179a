/** Keeps the inspector usable over the app's CDK dialogs, until the returned function is called. */
export function keepOnTop(container: HTMLElement, overlay: HTMLElement): () => void {
  // A CDK dialog hides the rest of the body from screen readers, except for live regions.
  container.setAttribute('aria-live', 'off');
  container.style.zIndex = '2147483647';

  // The top layer is ordered by opening time alone, so the overlay opens anew after each newcomer.
  const raise = (event: Event): void => {
    if (event.target !== overlay && (event as ToggleEvent).newState === 'open' && overlay.popover) {
      overlay.togglePopover(false);
      overlay.togglePopover(true);
    }
  };
  container.ownerDocument.addEventListener('toggle', raise, true);
  return () => container.ownerDocument.removeEventListener('toggle', raise, true);
}
