import { computed, inject, Injectable, type Signal } from '@angular/core';
import { INSPECTOR } from './inspector-token';

/** Controls the inspector from code. In production and on the server it does nothing. */
@Injectable({ providedIn: 'root' })
export class AbilityDevtools {
  readonly #inspector = inject(INSPECTOR, { optional: true });

  /** Whether the docked panel is open. */
  readonly isOpen: Signal<boolean> = computed(() => !!this.#inspector?.settings.value().open);

  /** Opens the docked panel. */
  open(): void {
    this.#inspector?.setOpen(true);
  }

  /** Closes the docked panel. */
  close(): void {
    this.#inspector?.setOpen(false);
  }

  /** Opens the docked panel if it is closed, and closes it if it is open. */
  toggle(): void {
    this.#inspector?.setOpen(!this.isOpen());
  }

  /** The log as JSON, as the panel exports it, or `null` where there is no inspector. */
  exportLog(): string | null {
    return this.#inspector?.exportLog() ?? null;
  }
}
