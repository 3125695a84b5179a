import { booleanAttribute, inject } from '@angular/core';
import {
  type AbstractControl,
  FormArray,
  FormControl,
  FormGroup,
  type NgModel,
} from '@angular/forms';
import type { Subscription } from 'rxjs';
import { ControlHolds } from './control-holds';

/** Disables a form control, or each control of a group, through the forms API. */
export class FormLock {
  readonly #holds = inject(ControlHolds);
  readonly #held = new Set<FormControl>();
  #isLocked = false;
  #isScheduled = false;
  #followed: AbstractControl | null = null;
  #changes: Subscription | undefined;

  /**
   * @param models - The `ngModel`s that it covers. They join their group only after a microtask.
   */
  constructor(
    private readonly root: () => AbstractControl | null,
    private readonly models: () => readonly NgModel[],
    private readonly onChange: () => void,
  ) {}

  set(isLocked: boolean): void {
    this.#isLocked = isLocked;
    this.#follow(isLocked ? this.root() : null);
    const wanted = this.#wanted();
    const isCurrent =
      wanted.size === this.#held.size && [...wanted].every((control) => this.#held.has(control));
    if (!isCurrent && !this.#isScheduled) {
      this.#isScheduled = true;
      // Later, as ngModel does: disabling changes a form's validity, which the view has just read.
      queueMicrotask(() => this.#apply());
    }
  }

  destroy(): void {
    this.set(false);
  }

  /** A control may join the group from a child component, whose change detection skips this view. */
  #follow(root: AbstractControl | null): void {
    if (root !== this.#followed) {
      this.#followed = root;
      this.#changes?.unsubscribe();
      this.#changes = root?.valueChanges.subscribe(() => this.set(this.#isLocked));
    }
  }

  #wanted(): Set<FormControl> {
    return new Set(
      this.#isLocked ? [...leavesOf(this.root()), ...this.models().map((it) => it.control)] : [],
    );
  }

  #apply(): void {
    this.#isScheduled = false;
    const wanted = this.#wanted();
    for (const control of this.#held) {
      if (!wanted.has(control)) {
        this.#held.delete(control);
        // ngModel leaves a control alone if it is disabled already, so its input is asked.
        const model = this.models().find((it) => it.control === control);
        this.#holds.release(control, booleanAttribute(model?.isDisabled));
      }
    }
    for (const control of wanted) {
      if (!this.#held.has(control)) {
        this.#held.add(control);
        this.#holds.hold(control);
      }
    }
    this.onChange();
  }
}

function leavesOf(control: AbstractControl | null): FormControl[] {
  if (control instanceof FormGroup || control instanceof FormArray) {
    return Object.values<AbstractControl>(control.controls).flatMap(leavesOf);
  }
  return control instanceof FormControl ? [control] : [];
}
