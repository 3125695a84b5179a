// What `enableIfCan` and `enableIfPermission` share: all but their inputs.
import { ChangeDetectorRef, computed, ElementRef, inject, type Signal } from '@angular/core';
import { AbstractControlDirective, ControlContainer, NgControl, NgModel } from '@angular/forms';
import {
  type AbilityDecision,
  type ɵCheckSource,
  ɵSignalWatcher,
  ɵWAKE_QUEUE,
  ɵwithSource,
} from 'ng-ability';
import { refuseUnlockableHost } from './development/refuse-unlockable-host';
import { blockInput } from './element/block-input';
import { ElementLock } from './element/element-lock';
import { EventLock } from './element/event-lock';
import { InertLock } from './element/inert-lock';
import { FormLock } from './forms/form-lock';

/** The host bindings of a directive that has `decision` and `isDenied()`. */
export const LOCK_BINDINGS = {
  // Reading the decision here is also what refreshes the view, and so the lock, when it changes.
  '[class.ability-denied]': '!decision().allowed',
  // Material's own disabled look. `undefined` leaves the last word to Material's bindings.
  '[class.mat-mdc-button-disabled]': 'isDenied("mat-mdc-button-base") || undefined',
  // Without this one, a click would fall through to what is behind the button.
  '[class.mat-mdc-button-disabled-interactive]': 'isDenied("mat-mdc-button-base") || undefined',
  '[class.mdc-list-item--disabled]': 'isDenied("mat-mdc-list-item") || undefined',
  '[style.opacity]':
    'isDenied("mat-mdc-menu-item") || isDenied("mat-mdc-tab-link") ? 0.38 : undefined',
};

/** What a lock needs of its directive. */
export interface LockOwner {
  readonly directive: object;
  /** Development only: its selector. */
  readonly name: string | null;
  check(): AbilityDecision;
  isStrict(): boolean;
  /** The `ngModel`s inside the host. */
  models(): readonly NgModel[];
}

/** Locks a directive's host while a check does not allow. It is created in the directive's injection context. */
export class HostLock {
  readonly decision: Signal<AbilityDecision> = computed(() => this.#check());

  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  readonly #own = injectFormsDirective();
  readonly #formLock = this.#createFormLock();
  // An <ng-container> is a comment.
  readonly #isElement = this.#element.nodeType === this.#element.ELEMENT_NODE;
  readonly #elementLock = this.#isElement
    ? new ElementLock(this.#element, this.#own instanceof ControlContainer)
    : undefined;
  readonly #inertLock = this.#isElement ? new InertLock(this.#element) : undefined;
  /** For a bound widget, which may ignore being disabled. A link in its label stays usable. */
  readonly #widgetLock = new EventLock(() =>
    blockInput(this.#element, (target) => this.#element.contains(target.closest('a[href]'))),
  );
  /** The host bindings follow the decision. This sees to it that they are refreshed though an effect throws. */
  readonly #watcher = new ɵSignalWatcher(() => this.#enqueue(() => undefined));
  readonly #enqueue = inject(ɵWAKE_QUEUE);
  readonly #source: ɵCheckSource;

  constructor(private readonly owner: LockOwner) {
    const { directive, name } = owner;
    this.#source = { kind: 'directive', owner: directive };
    if (ngDevMode && name) {
      this.#source.details = {
        kind: 'directive',
        name,
        directive,
        node: this.#element,
        shown: () => [this.#element],
        hiding: () => false,
        current: () => this.decision(),
        recheck: () => this.#check(),
      };
      refuseUnlockableHost(this.#element, name, () => ({
        isBound: !!this.#own && !this.#ignoresItsControl(),
        isStrict: owner.isStrict(),
      }));
    }
  }

  /** Call it after the view, so that the lock has the last word over the bindings of the app and the host. */
  update(): void {
    const isLocked = !this.#watcher.track(this.decision).allowed;
    this.#formLock?.set(isLocked);
    this.#inertLock?.set(isLocked && this.owner.isStrict());
    if (!(this.#own instanceof NgControl) || this.#ignoresItsControl()) {
      this.#elementLock?.set(isLocked);
    } else {
      this.#widgetLock.set(isLocked);
    }
  }

  destroy(): void {
    this.#watcher.destroy();
    this.#formLock?.destroy();
    this.#elementLock?.destroy();
    this.#inertLock?.destroy();
  }

  /** Whether the host is denied, and is the kind of Material component that has this class. */
  isDenied(materialClass: string): boolean {
    return !this.decision().allowed && !!this.#element.classList?.contains(materialClass);
  }

  #ignoresItsControl(): boolean {
    return this.#own instanceof NgControl && !this.#own.valueAccessor?.setDisabledState;
  }

  #createFormLock(): FormLock | undefined {
    const own = this.#own;
    if (!own) {
      return undefined;
    }
    const changeDetector = inject(ChangeDetectorRef);
    return new FormLock(
      own,
      () => (own instanceof NgModel ? [own] : this.owner.models()),
      () => changeDetector.markForCheck(),
    );
  }

  #check(): AbilityDecision {
    return ɵwithSource(this.#source, () => this.owner.check());
  }
}

function injectFormsDirective(): AbstractControlDirective | undefined {
  const options = { self: true, optional: true };
  const own: unknown = inject(NgControl, options) ?? inject(ControlContainer, options);
  // Signal forms provide a read-only stand-in for NgControl, which cannot be disabled from here.
  return own instanceof AbstractControlDirective ? own : undefined;
}
