import {
  type AfterViewChecked,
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
  type ɵDirectiveSource,
} from 'ng-ability';
import { ElementLock } from './element-lock';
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
  // Reading the decision here is also what refreshes the view, and so the lock, when it changes.
  host: { '[class.ability-denied]': '!decision().allowed' },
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
  readonly #lock = this.#createLock();
  #source: ɵDirectiveSource | undefined;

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

  /** The current decision, for a tooltip or a hint. */
  readonly decision: Signal<AbilityDecision> = computed(() => this.#ask());

  // After the view, so that the lock has the last word over the bindings of the app and the host.
  ngAfterViewChecked(): void {
    this.#lock.set(!this.decision().allowed);
  }

  ngOnDestroy(): void {
    this.#lock.destroy();
  }

  #createLock(): ElementLock | FormLock {
    const options = { self: true, optional: true };
    const own: unknown = inject(NgControl, options) ?? inject(ControlContainer, options);
    // Signal forms provide a read-only stand-in for NgControl, which cannot be disabled from here.
    if (!(own instanceof AbstractControlDirective)) {
      return new ElementLock(this.#element);
    }
    const changeDetector = inject(ChangeDetectorRef);
    return new FormLock(
      own,
      () => (own instanceof NgModel ? [own] : this.models()),
      () => changeDetector.markForCheck(),
    );
  }

  #ask(): AbilityDecision {
    if (ngDevMode) {
      this.#source ??= {
        kind: 'directive',
        name: 'enableIfCan',
        directive: this,
        node: this.#element,
        shown: () => [this.#element],
        hiding: () => false,
        current: () => this.decision(),
        recheck: () => this.#ask(),
      };
    }
    return ɵdecide(this.#service, this.#subject(), this.#action(), this.#thing(), this.#source);
  }
}
