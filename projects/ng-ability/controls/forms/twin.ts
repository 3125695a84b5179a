import type { AbstractControl, ValidationErrors } from '@angular/forms';
import { childrenOf } from './control-tree';
import { ignoreAccessor } from './ignore-accessor';
import { override, withOverride } from './override';

type Options = Parameters<AbstractControl['disable']>[0];

/** Private members of Angular's controls. Should they go, a locked control is still disabled. */
interface Internals {
  /** By these two, Angular leaves disabled controls out of `dirty` and `touched`. */
  _anyControls(condition: (child: AbstractControl) => boolean): boolean;
  _parentMarkedDirty?(onlySelf?: boolean): boolean;
  /** The one call that a control gets when its directive moves on to another. */
  _registerOnCollectionChange?(listener: () => void): void;
}

/** What a twin needs to know of the rest of its form. */
export interface TwinHost {
  isDisabledByApp(control: AbstractControl): boolean;
  belongsToModel(control: AbstractControl): boolean;
  /** The control has gained or lost a child. */
  restructured(control: AbstractControl): void;
  /** A directive may have let go of the control. */
  unbound(control: AbstractControl): void;
  /** The control is about to join a parent. */
  adopted(parent: AbstractControl): void;
}

// No events, so that a change of permission sets off no autosave. No ancestors, whose `dirty` and
// `touched` Angular would work out anew.
const ALONE = { onlySelf: true, emitEvent: false };

const nothing = (): void => undefined;
const SILENT = { emit: nothing, next: nothing };

// A composite accessor may echo its value when it is disabled, which is not an edit. This `updateOn`
// keeps the echo in the pending fields, and the end of the override puts those back.
const DEAF = {
  updateOn: 'submit',
  _pendingValue: undefined,
  _pendingChange: false,
  _pendingDirty: false,
  updateValueAndValidity: nothing,
};

/**
 * What one control would be without any lock. It stands in the app's calls to the control for as
 * long as a lock is on it, above it or below it, since those calls may emit nothing.
 */
export class Twin {
  isDisabled: boolean;
  /** Whether a lock is on the control or above it. */
  isHeld = false;
  /** Whether subscribers have heard from the control since a lock came to bear on it. */
  hasSpoken = false;
  children: AbstractControl[];
  /** Gives the control its own methods back. */
  readonly detach: () => void;

  readonly #control: AbstractControl;
  readonly #host: TwinHost;
  readonly #real: Pick<AbstractControl, 'disable' | 'enable' | 'updateValueAndValidity'>;
  /** What validators or `setErrors()` last said. Absent if the validators have to run again. */
  #verdict: { errors: ValidationErrors | null } | undefined;

  constructor(control: AbstractControl, host: TwinHost) {
    const { disable, enable, updateValueAndValidity, setErrors, markAsPending, setParent } =
      control;
    this.#control = control;
    this.#host = host;
    this.#real = { disable, enable, updateValueAndValidity };
    this.isDisabled = control.disabled;
    this.children = childrenOf(control);
    this.#verdict =
      control.pending && control.asyncValidator ? undefined : { errors: control.errors };

    const { _registerOnCollectionChange } = control as unknown as Internals;
    const hooks: Partial<AbstractControl> & Internals = {
      disable: (options) => this.#wish(true, options),
      enable: (options) => {
        // `ngModel` calls this when it finds its control disabled, which only the lock made it.
        if (options || !this.isHeld || this.isDisabled || !host.belongsToModel(control)) {
          this.#wish(false, options);
        }
      },
      updateValueAndValidity: (options) => this.#update(options),
      setErrors: (errors, options) => {
        // That option marks an asynchronous validator's result, which may be for a locked value.
        if (!(options && 'shouldHaveEmitted' in options)) {
          this.#verdict = { errors };
        }
        setErrors.call(control, errors, options);
      },
      // Any status but DISABLED enables a control.
      markAsPending: (options?: Options) => this.isHeld || markAsPending.call(control, options),
      setParent: (parent) => {
        setParent.call(control, parent);
        if (parent) {
          host.adopted(parent);
        }
      },
      _registerOnCollectionChange: (listener) => {
        _registerOnCollectionChange?.call(control, listener);
        host.unbound(control);
      },
      _anyControls: (condition) =>
        childrenOf(control).some((child) => !host.isDisabledByApp(child) && condition(child)),
    };
    const undo = override(control, { ...hooks });
    const hearAgain = '_pendingChange' in control && ignoreAccessor(control, () => this.isHeld);
    const listening = control.statusChanges.subscribe(() => (this.hasSpoken = true));
    this.detach = () => {
      undo();
      if (hearAgain) {
        hearAgain();
      }
      listening.unsubscribe();
    };
  }

  /** Whether a control without children is other than the lock and the app want it. */
  isOutOfStep(): boolean {
    return !this.children.length && this.#control.disabled !== (this.isHeld || this.isDisabled);
  }

  /**
   * Brings the control in step with the lock and with its children.
   *
   * @param isFree - No lock bears on it any more.
   */
  write(isFree: boolean): void {
    const control = this.#control;
    if (this.isOutOfStep()) {
      withOverride(control, DEAF, () =>
        this.#real[control.disabled ? 'enable' : 'disable'].call(control, ALONE),
      );
    }
    // The verdict brings back a server's errors, and spares a request.
    const verdict = isFree && this.#verdict;
    const validators = verdict ? { validator: () => verdict.errors, asyncValidator: null } : {};
    // Silent for now. Those who have heard from the control get an asynchronous validator's result.
    const emitters = { valueChanges: SILENT, statusChanges: SILENT, _events: SILENT };
    withOverride(control, { ...validators, ...emitters }, () =>
      this.#real.updateValueAndValidity.call(control, { ...ALONE, emitEvent: this.hasSpoken }),
    );
    if (control.disabled && !this.isDisabled) {
      Object.assign(control, { errors: null });
    }
  }

  #wish(isDisabled: boolean, options: Options): void {
    const control = this.#control;
    // Angular asks this first, of the state before the call.
    const wasMarked = (control as unknown as Internals)._parentMarkedDirty?.(options?.onlySelf);
    const staysDisabled = this.isHeld && !this.children.length;
    this.isDisabled = isDisabled;
    this.#verdict = undefined;
    withOverride(control, { _parentMarkedDirty: () => wasMarked }, () =>
      this.#real[isDisabled || staysDisabled ? 'disable' : 'enable'].call(control, options),
    );
  }

  #update(options: Options): void {
    const control = this.#control;
    const children = childrenOf(control);
    this.#verdict = undefined;
    if (children.length) {
      this.isDisabled = children.every((child) => this.#host.isDisabledByApp(child));
    }
    if (
      children.length !== this.children.length ||
      children.some((it, at) => it !== this.children[at])
    ) {
      this.#host.restructured(control);
    }
    this.#real.updateValueAndValidity.call(control, options);
  }
}
