import { type AbstractControl, FormArray, FormGroup } from '@angular/forms';

export function childrenOf(control: AbstractControl): AbstractControl[] {
  return control instanceof FormGroup || control instanceof FormArray
    ? Object.values<AbstractControl>(control.controls).filter(Boolean)
    : [];
}

/** Not `control.root`: a control that was removed still points to its last parent. */
export function rootOf(control: AbstractControl): AbstractControl {
  const { parent } = control;
  return parent && childrenOf(parent).includes(control) ? rootOf(parent) : control;
}
