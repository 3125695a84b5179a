import type { EventEmitter } from '@angular/core';
import { type AbstractControl, StatusChangeEvent, ValueChangeEvent } from '@angular/forms';

/**
 * Notes a control's state under a lock. What it returns tells subscribers of whatever is different
 * by then: they may have heard the locked state, and would keep it for good.
 */
export function prepareCorrection(control: AbstractControl): () => void {
  const { status, value } = control;
  return () => {
    const events: EventEmitter<unknown> | undefined = Reflect.get(control, '_events');
    if (!hasSameFields(value, control.value)) {
      events?.next(new ValueChangeEvent(control.value, control));
      (control.valueChanges as EventEmitter<unknown>).emit(control.value);
    }
    if (status !== control.status) {
      events?.next(new StatusChangeEvent(control.status, control));
      (control.statusChanges as EventEmitter<unknown>).emit(control.status);
    }
  };
}

/** A lock changes no field's value, only which fields a group shows. */
function hasSameFields(one: unknown, other: unknown): boolean {
  if (Object.is(one, other) || Object(one) !== one || Object(other) !== other) {
    return Object.is(one, other);
  }
  const entries = Object.entries(one as object);
  return (
    entries.length === Object.keys(other as object).length &&
    entries.every(([key, value]) => hasSameFields(value, Reflect.get(other as object, key)))
  );
}
