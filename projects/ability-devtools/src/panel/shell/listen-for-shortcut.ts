import { ApplicationRef, inject } from '@angular/core';
import { INSPECTED } from '../inspected';
import { listen } from '../listen';
import { isShortcut } from './shortcut';

/**
 * Toggles the panel on its shortcut. Where apps share one, the event's phases pick a single taker:
 * the app that has the focus, else the one whose panel is open, else the first.
 */
export function listenForShortcut(overlay: HTMLElement): void {
  const inspector = inject(INSPECTED);
  const { shortcut } = inspector.options;
  if (!shortcut) {
    return;
  }
  const document = overlay.ownerDocument;
  const isOpen = (): boolean => inspector.settings.value().open;
  const hasFocus = (event: Event): boolean => {
    const roots = inspector.injector.get(ApplicationRef).components;
    const own = [overlay, ...roots.map((root) => root.location.nativeElement)];
    return event.composedPath().some((target) => own.includes(target));
  };
  const takeIf =
    (isMine: (event: Event) => boolean) =>
    (event: KeyboardEvent): void => {
      if (isShortcut(event, shortcut) && isMine(event)) {
        event.preventDefault();
        event.stopImmediatePropagation();
        if (!event.repeat) {
          inspector.setOpen(!isOpen());
        }
      }
    };

  listen(document.defaultView!, ['keydown'], takeIf(hasFocus), { capture: true });
  listen(document, ['keydown'], takeIf(isOpen), { capture: true });
  listen(
    document,
    ['keydown'],
    takeIf(() => true),
  );
}
