import { Injectable } from '@angular/core';
import type { FormControl } from '@angular/forms';

interface Hold {
  /** A field and its group may each hold the same control. */
  count: number;
  disabledByApp: boolean;
}

// Without events, so that a change of permission does not set off an autosave.
const SILENTLY = { emitEvent: false };

/** Keeps form controls disabled, and remembers which of them the app disabled itself. */
@Injectable({ providedIn: 'root' })
export class ControlHolds {
  readonly #holds = new WeakMap<FormControl, Hold>();
  #isWriting = false;

  hold(control: FormControl): void {
    const hold = this.#holds.get(control) ?? this.#watch(control);
    hold.count++;
    this.#apply(control, hold);
  }

  release(control: FormControl, keepDisabled: boolean): void {
    const hold = this.#holds.get(control)!;
    hold.count--;
    hold.disabledByApp ||= keepDisabled;
    this.#apply(control, hold);
  }

  #watch(control: FormControl): Hold {
    const hold: Hold = { count: 0, disabledByApp: control.disabled };
    this.#holds.set(control, hold);
    control.registerOnDisabledChange((isDisabled) => {
      if (!this.#isWriting) {
        hold.disabledByApp = isDisabled;
        if (hold.count && !isDisabled) {
          // Once the app's enable() has finished telling the control's other listeners.
          queueMicrotask(() => this.#apply(control, hold));
        }
      }
    });
    return hold;
  }

  #apply(control: FormControl, { count, disabledByApp }: Hold): void {
    const isDisabled = count > 0 || disabledByApp;
    if (isDisabled !== control.disabled) {
      this.#isWriting = true;
      try {
        control[isDisabled ? 'disable' : 'enable'](SILENTLY);
      } finally {
        this.#isWriting = false;
      }
    }
  }
}
