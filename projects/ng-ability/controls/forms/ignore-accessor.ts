import type { AbstractControl } from '@angular/forms';

/** An accessor that offers a value sooner than this after being corrected is only echoing. */
const ECHO_MS = 50;

/** Private members of a `FormControl`. An accessor's value goes into the first three, in this order. */
interface Internals {
  _pendingValue: unknown;
  _pendingChange: boolean;
  _pendingDirty: boolean;
  _onChange?: ((value: unknown, emitsModelEvent: boolean) => void)[];
}

/**
 * Has a control take no value from its accessor while it is held, and shows the widget its own again.
 *
 * @returns What undoes that.
 */
export function ignoreAccessor(control: AbstractControl, isHeld: () => boolean): () => void {
  const inner = control as unknown as Internals;
  let isPending = inner._pendingChange;
  let correctedAt = -Infinity;
  let mayDiffer = false;

  const showValue = (): void => inner._onChange?.forEach((write) => write(control.value, false));
  const correctWidget = (): void => {
    mayDiffer = Date.now() - correctedAt <= ECHO_MS;
    if (!mayDiffer) {
      correctedAt = Date.now();
      // Later, since the widget may go on to show what it offered.
      queueMicrotask(showValue);
    }
  };

  const refuse = (): void => {
    const { _pendingDirty } = inner;
    // Angular reads this last, to see whether to commit now.
    Object.defineProperty(control, 'updateOn', {
      configurable: true,
      get() {
        Reflect.deleteProperty(control, 'updateOn');
        Object.assign(inner, { _pendingDirty, _pendingValue: control.value });
        correctWidget();
        return 'submit';
      },
    });
  };

  Object.defineProperty(control, '_pendingChange', {
    configurable: true,
    get: () => isPending,
    set(value: boolean) {
      isPending = value && !isHeld();
      if (value && !isPending) {
        refuse();
      }
    },
  });
  return () => {
    if (mayDiffer) {
      showValue();
    }
    Object.defineProperty(control, '_pendingChange', { value: isPending, writable: true });
  };
}
