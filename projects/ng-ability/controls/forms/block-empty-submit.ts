import type { AbstractControlDirective } from '@angular/forms';

/**
 * Keeps the form around a locked part from being submitted when nothing else in it is enabled.
 * Such a form is not `invalid`, so the lock alone would turn its Save button on.
 *
 * @returns What lets it be submitted again.
 */
export function blockEmptySubmit(host: Node, own: AbstractControlDirective): () => void {
  const listener = (event: Event): void => {
    if ((event.target as Node).contains(host) && own.control?.root.disabled) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  };
  const form = host.parentElement?.closest('form');
  form?.addEventListener('submit', listener, true);
  return () => form?.removeEventListener('submit', listener, true);
}
