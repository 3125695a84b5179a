import { listen } from '../listen';

const CONTAINED = [
  ...['keypress', 'beforeinput', 'input', 'copy', 'cut', 'paste', 'focusin', 'focusout'],
  ...['click', 'auxclick', 'dblclick', 'contextmenu', 'wheel', 'touchstart', 'touchend'],
];

/**
 * Keeps input to the panel from the app's listeners. Outside the shadow root it looks like input to
 * a plain element, so hotkeys that spare text fields would fire.
 */
export function containEvents(root: ShadowRoot): void {
  listen(root, CONTAINED, (event) => event.stopPropagation(), { passive: true });

  // A menu that closes when it loses the focus could not be inspected.
  const spareMenu = (event: FocusEvent): void => {
    if (event.relatedTarget === root.host && (event.target as Element).closest('[role=menu]')) {
      event.stopPropagation();
    }
  };
  listen(root.ownerDocument, ['focusout'], spareMenu, { capture: true });

  // The app must hear the end of a press that began on the page, or its key or drag stays stuck.
  for (const device of ['key', 'mouse', 'pointer']) {
    const held = new Set<string | number>();
    const idOf = (event: KeyboardEvent | MouseEvent): string | number =>
      'code' in event ? event.code : event.button;
    listen(root, [`${device}down`], (event: KeyboardEvent | MouseEvent) => {
      held.add(idOf(event));
      event.stopPropagation();
    });
    listen(root, [`${device}up`], (event: KeyboardEvent | MouseEvent) => {
      if (held.has(idOf(event))) {
        event.stopPropagation();
      }
    });
    listen(
      root.ownerDocument,
      [`${device}down`],
      (event: KeyboardEvent | MouseEvent) => held.delete(idOf(event)),
      { capture: true },
    );
  }
}
