import { ElementRef, inject, NgZone } from '@angular/core';
import {
  AbstractControl,
  type AbstractControlDirective,
  ControlContainer,
  NgForm,
  type NgModel,
} from '@angular/forms';
import { blockEmptySubmit } from './block-empty-submit';
import { ControlHolds, type Holder } from './control-holds';

/** Disables the control, group or array of a forms directive, and all that is in it. */
export class FormLock {
  readonly #holds = inject(ControlHolds);
  readonly #zone = inject(NgZone);
  readonly #host: Node = inject(ElementRef).nativeElement;
  readonly #own: AbstractControlDirective;
  readonly #models: () => readonly NgModel[];
  readonly #onChange: () => void;
  readonly #holder: Holder = {
    // Once the app's call has finished, a name may stand for another control.
    reshaped: () => this.#schedule(),
    models: () => [...this.#models(), ...this.#modelsOfForm()],
  };
  #held: AbstractControl[] = [];
  #unblock: (() => void) | undefined;
  #isLocked = false;
  #isScheduled = false;

  /** @param models - The `ngModel`s in the host, which need not be part of its group. */
  constructor(
    own: AbstractControlDirective,
    models: () => readonly NgModel[],
    onChange: () => void,
  ) {
    this.#own = own;
    this.#models = models;
    this.#onChange = onChange;
  }

  set(isLocked: boolean): void {
    this.#isLocked = isLocked;
    if (isLocked || this.#held.length) {
      this.#schedule();
    }
  }

  destroy(): void {
    this.set(false);
  }

  #schedule(): void {
    if (!this.#isScheduled) {
      this.#isScheduled = true;
      // Later, as ngModel does: disabling changes a form's validity, which the view has just read.
      // Outside the zone, where a microtask would start the next change detection, for ever.
      this.#zone.runOutsideAngular(() =>
        queueMicrotask(() => {
          try {
            this.#apply();
          } finally {
            this.#isScheduled = false;
          }
        }),
      );
    }
  }

  #apply(): void {
    const models = this.#models();
    this.#holder.models().forEach((it) => this.#holds.followInput(it));

    const controls = this.#isLocked ? [this.#own.control, ...models.map((it) => it.control)] : [];
    const wanted = controls.filter((it) => it instanceof AbstractControl);
    const held = this.#held;
    if (wanted.length !== held.length || wanted.some((control, at) => control !== held[at])) {
      this.#held = wanted;
      this.#unblock?.();
      this.#unblock = wanted.length ? blockEmptySubmit(this.#host, this.#own) : undefined;
      this.#holds.move(this.#holder, held, wanted);
      this.#onChange();
    }
  }

  /** No query sees the `ngModel`s of a child component, and only this private set lists them. */
  #modelsOfForm(): Iterable<NgModel> {
    const form = this.#own instanceof ControlContainer && this.#own.formDirective;
    return (form instanceof NgForm && Reflect.get(form, '_directives')) || [];
  }
}
