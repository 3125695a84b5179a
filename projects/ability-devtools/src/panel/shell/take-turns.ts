import { computed, DOCUMENT, effect, inject, untracked } from '@angular/core';
import { INSPECTED } from '../inspected';
import { listen } from '../listen';

const OPENED = 'ability-devtools-opened';

/** Closes the panel when that of another app on the page opens, so that neither hides the other. */
export function takeTurns(): void {
  const inspector = inject(INSPECTED);
  const document = inject(DOCUMENT);
  const { name } = inspector.storage.seat;
  const isOpen = computed(() => inspector.settings.value().open);

  listen(document, [OPENED], ({ detail }: CustomEvent<string>) => {
    if (detail !== name && isOpen()) {
      inspector.setOpen(false);
    }
  });
  effect(() => {
    if (isOpen()) {
      untracked(() => document.dispatchEvent(new CustomEvent(OPENED, { detail: name })));
    }
  });
}
