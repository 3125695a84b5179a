import { DestroyRef, inject } from '@angular/core';
import { listen } from '../listen';

const TABBABLE =
  ':is(button, input, select, textarea, summary, a[href], [tabindex]):not([tabindex="-1"])';

/** When the focused control goes or is disabled, focuses the nearest one that remains. */
export function keepFocus(root: ShadowRoot): void {
  const document = root.ownerDocument;
  /** The focused element and its ancestors, which it no longer knows once it is removed. */
  let path: HTMLElement[] = [];

  const rescue = (): void => {
    if (!path.length || isUsable(path[0])) {
      return;
    }
    const [lost, ...ancestors] = path;
    path = [];
    if (document.activeElement === document.body || root.activeElement === lost) {
      for (const ancestor of ancestors.filter((it) => it.isConnected)) {
        // Details give the focus back to their list.
        const selectors = [':scope.split [role=listbox]', TABBABLE];
        const heir = selectors
          .flatMap((it) => [...ancestor.querySelectorAll<HTMLElement>(it)])
          .find((it) => isUsable(it) && it.checkVisibility?.() !== false);
        if (heir) {
          heir.focus({ preventScroll: true });
          return;
        }
      }
    }
  };

  listen(
    root,
    ['focusin'],
    (event) => {
      const targets = event.composedPath();
      path = targets.slice(0, targets.indexOf(root)) as HTMLElement[];
    },
    { capture: true },
  );
  listen(root, ['focusout'], ({ target, relatedTarget }: FocusEvent) =>
    // Later, because a browser may report the blur of an element just before it removes it.
    queueMicrotask(() => {
      const [focused] = path;
      if (focused !== target || root.activeElement === focused) {
        return;
      }
      const wasBorrowed = relatedTarget instanceof Node && !relatedTarget.isConnected;
      if (!isUsable(focused)) {
        rescue();
      } else if (wasBorrowed && document.activeElement === document.body) {
        // The CDK's clipboard borrows the focus, and cannot give it back into a shadow root.
        focused.focus({ preventScroll: true });
      } else {
        path = [];
      }
    }),
  );

  const observer = new MutationObserver(rescue);
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'hidden'],
  });
  inject(DestroyRef).onDestroy(() => observer.disconnect());
}

function isUsable(element: Element): boolean {
  return element.isConnected && !element.matches(':disabled') && !element.closest('[hidden]');
}
