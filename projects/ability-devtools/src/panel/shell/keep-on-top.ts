import { listen } from '../listen';
import { isInspectorElement } from '../own-elements';

/** The top layer is ordered by opening time alone, so the overlay opens anew after each newcomer. */
export function keepOnTop(overlay: HTMLElement): void {
  const raise = ({ target, newState }: ToggleEvent): void => {
    // Another inspector would answer in kind, for ever. A native modal dialog has no `popover`; it
    // makes the panel inert, which would then only be in its way.
    const isRival = target instanceof HTMLElement && target.popover && !isInspectorElement(target);
    if (isRival && newState === 'open' && overlay.popover) {
      overlay.togglePopover(false);
      overlay.togglePopover(true);
    }
  };
  listen(overlay.ownerDocument, ['toggle'], raise, { capture: true });
}
