import {
  type AfterViewChecked,
  booleanAttribute,
  ChangeDetectorRef,
  computed,
  contentChildren,
  Directive,
  ElementRef,
  inject,
  Input,
  type OnDestroy,
  type Signal,
  signal,
} from '@angular/core';
import { AbstractControlDirective, ControlContainer, NgControl, NgModel } from '@angular/forms';
import {
  type AbilityAction,
  type AbilityDecision,
  type AbilitySubject,
  NgAbilityService,
  ɵdecide,
  ɵSignalWatcher,
  ɵWAKE_QUEUE,
  type ɵCheckSource,
} from 'ng-ability';
import { refuseUnlockableHost } from './development/refuse-unlockable-host';
import { blockInput } from './element/block-input';
import { ElementLock } from './element/element-lock';
import { EventLock } from './element/event-lock';
import { InertLock } from './element/inert-lock';
import { FormLock } from './forms/form-lock';

/**
 * Disables its host unless a check allows. It never enables what the app itself disabled.
 *
 * ```html
 * <button enableIfCan="delete" [enableIfCanOn]="article" #gate="enableIfCan"
 *   [title]="gate.decision().reason ?? ''">Delete</button>
 * ```
 */
@Directive({
  selector: '[enableIfCan]',
  exportAs: 'enableIfCan',
  host: {
    // Reading the decision here is also what refreshes the view, and so the lock, when it changes.
    '[class.ability-denied]': '!decision().allowed',
    // Material's own disabled look. `undefined` leaves the last word to Material's bindings.
    '[class.mat-mdc-button-disabled]': 'isDenied("mat-mdc-button-base") || undefined',
    // Without this one, a click would fall through to what is behind the button.
    '[class.mat-mdc-button-disabled-interactive]': 'isDenied("mat-mdc-button-base") || undefined',
    '[class.mdc-list-item--disabled]': 'isDenied("mat-mdc-list-item") || undefined',
    '[style.opacity]':
      'isDenied("mat-mdc-menu-item") || isDenied("mat-mdc-tab-link") ? 0.38 : undefined',
  },
})
export class EnableIfCanDirective<S extends AbilitySubject = AbilitySubject>
  implements AfterViewChecked, OnDestroy
{
  // Setters rather than required signal inputs, which throw if a binding that stands earlier on
  // the element reads `decision`.
  readonly #action = signal<AbilityAction>('');
  readonly #subject = signal<AbilitySubject>(undefined);
  readonly #thing = signal<unknown>(undefined);

  readonly #service = inject(NgAbilityService);
  readonly #element: HTMLElement = inject(ElementRef).nativeElement;
  private readonly models = contentChildren(NgModel, { descendants: true });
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
  readonly #source: ɵCheckSource = {
    kind: 'directive',
    owner: this,
    details: ngDevMode
      ? {
          kind: 'directive',
          name: 'enableIfCan',
          directive: this,
          node: this.#element,
          shown: () => [this.#element],
          hiding: () => false,
          current: () => this.decision(),
          recheck: () => this.#check(),
        }
      : undefined,
  };

  /** The action to check. */
  @Input({ required: true }) set enableIfCan(action: NoInfer<AbilityAction<S>>) {
    this.#action.set(action);
  }

  /** The key, class or thing that picks the ability. */
  @Input({ required: true }) set enableIfCanOn(matcherOrThing: S) {
    this.#subject.set(matcherOrThing);
  }

  /** What the ability receives, when `enableIfCanOn` is a key or a class. */
  @Input() set enableIfCanWith(thing: unknown) {
    this.#thing.set(thing);
  }

  /** Also makes the host `inert`. That holds for any widget, but hides it from screen readers. */
  @Input({ transform: booleanAttribute }) enableIfCanStrict = false;

  /** The current decision, for a tooltip or a hint. */
  readonly decision: Signal<AbilityDecision> = computed(() => this.#check());

  constructor() {
    if (ngDevMode) {
      refuseUnlockableHost(this.#element, () => ({
        isBound: !!this.#own && !this.#ignoresItsControl(),
        isStrict: this.enableIfCanStrict,
      }));
    }
  }

  // After the view, so that the lock has the last word over the bindings of the app and the host.
  ngAfterViewChecked(): void {
    const isLocked = !this.#watcher.track(this.decision).allowed;
    this.#formLock?.set(isLocked);
    this.#inertLock?.set(isLocked && this.enableIfCanStrict);
    if (!(this.#own instanceof NgControl) || this.#ignoresItsControl()) {
      this.#elementLock?.set(isLocked);
    } else {
      this.#widgetLock.set(isLocked);
    }
  }

  ngOnDestroy(): void {
    this.#watcher.destroy();
    this.#formLock?.destroy();
    this.#elementLock?.destroy();
    this.#inertLock?.destroy();
  }

  /** Whether the host is denied, and is the kind of Material component that has this class. */
  protected isDenied(materialClass: string): boolean {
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
      () => (own instanceof NgModel ? [own] : this.models()),
      () => changeDetector.markForCheck(),
    );
  }

  #check(): AbilityDecision {
    return ɵdecide(this.#service, this.#subject(), this.#action(), this.#thing(), this.#source);
  }
}

function injectFormsDirective(): AbstractControlDirective | undefined {
  const options = { self: true, optional: true };
  const own: unknown = inject(NgControl, options) ?? inject(ControlContainer, options);
  // Signal forms provide a read-only stand-in for NgControl, which cannot be disabled from here.
  return own instanceof AbstractControlDirective ? own : undefined;
}
