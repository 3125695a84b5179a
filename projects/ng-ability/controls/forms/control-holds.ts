import { booleanAttribute, Injectable, untracked } from '@angular/core';
import type { AbstractControl, NgModel } from '@angular/forms';
import { childrenOf, rootOf } from './control-tree';
import { prepareCorrection } from './corrections';
import { Twin, type TwinHost } from './twin';

/** Holds a lock on a control. */
export interface Holder {
  /** The form around that control has changed shape. */
  reshaped(): void;
  /** The `ngModel`s that the lock may bear on. */
  models(): NgModel[];
}

/**
 * Holds the state: a control is disabled if a lock is on it or above it, or if the app disabled
 * it. Every control that a lock bears on has a twin, from which it is restored.
 */
@Injectable({ providedIn: 'root' })
export class ControlHolds implements TwinHost {
  readonly #holders = new WeakMap<AbstractControl, Set<Holder>>();
  readonly #twins = new WeakMap<AbstractControl, Twin>();
  /** The `disabled` input that each `ngModel` has acted on. */
  readonly #inputs = new WeakMap<NgModel, boolean>();

  /** Moves a holder's locks. A control that is in both lists never opens. */
  move(holder: Holder, from: readonly AbstractControl[], to: readonly AbstractControl[]): void {
    from.forEach((control) => this.#holders.get(control)?.delete(holder));
    for (const control of to) {
      this.#holders.set(control, (this.#holders.get(control) ?? new Set<Holder>()).add(holder));
    }
    const afterwards: (() => void)[] = [];
    for (const root of new Set([...to, ...from].map(rootOf))) {
      this.#sync(root, false, from.length ? afterwards : []);
    }
    afterwards.forEach((task) => task());
  }

  isDisabledByApp(control: AbstractControl): boolean {
    return this.#twins.get(control)?.isDisabled ?? control.disabled;
  }

  belongsToModel(control: AbstractControl): boolean {
    return this.#holdersOver(control).some((holder) =>
      holder.models().some((model) => model.control === control),
    );
  }

  unbound(control: AbstractControl): void {
    this.#holdersOver(control).forEach((holder) => holder.reshaped());
  }

  restructured(control: AbstractControl): void {
    untracked(() => this.#sync(rootOf(control), false, []));
  }

  adopted(parent: AbstractControl): void {
    for (let above: AbstractControl | null = parent; above; above = above.parent) {
      this.#twinOf(above);
    }
  }

  /** `ngModel` skips `disable()` for a control that is disabled already, so it is called here. */
  followInput(model: NgModel): void {
    const isDisabled = booleanAttribute(model.isDisabled);
    const twin = this.#twins.get(model.control);
    if (isDisabled && !this.#inputs.get(model) && twin?.isHeld && !twin.isDisabled) {
      model.control.disable();
    }
    this.#inputs.set(model, isDisabled);
  }

  #holdersOver(control: AbstractControl | null): Holder[] {
    return control
      ? [...(this.#holders.get(control) ?? []), ...this.#holdersOver(control.parent)]
      : [];
  }

  #twinOf(control: AbstractControl): Twin {
    if (!this.#twins.has(control)) {
      this.#twins.set(control, new Twin(control, this));
    }
    return this.#twins.get(control)!;
  }

  /**
   * Children first, as Angular does. Returns whether the control was written.
   *
   * @param afterwards - Takes what has to wait until the whole form is in step.
   */
  #sync(control: AbstractControl, isUnderLock: boolean, afterwards: (() => void)[]): boolean {
    const holders = this.#holders.get(control);
    const isHeld = isUnderLock || !!holders?.size;
    const children = childrenOf(control);
    const written = children.filter((child) => this.#sync(child, isHeld, afterwards));
    const hasChanged = written.length > 0;
    const isFree = !isHeld && !children.some((child) => this.#twins.has(child));
    if (isFree && !hasChanged && !this.#twins.has(control)) {
      return false;
    }

    const twin = this.#twinOf(control);
    const kept = new Set(children);
    const gone = twin.children.filter((child) => !kept.has(child));
    twin.children = children;
    twin.isHeld = isHeld;
    const mustWrite = hasChanged || isFree || twin.isOutOfStep() || (isHeld && control.enabled);
    if (mustWrite) {
      if (twin.hasSpoken) {
        afterwards.push(prepareCorrection(control));
      }
      twin.write(isFree);
    }
    // A control may be in two groups, and its parent is only one of them.
    for (const child of written.filter(({ parent }) => parent !== control)) {
      afterwards.push(() => child.parent?.updateValueAndValidity({ emitEvent: false }));
    }
    if (isFree) {
      twin.detach();
      this.#twins.delete(control);
    }
    gone.forEach((child) => this.#sync(rootOf(child), false, afterwards));
    holders?.forEach((holder) => holder.reshaped());
    return mustWrite;
  }
}
