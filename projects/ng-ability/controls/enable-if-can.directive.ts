import {
  type AfterViewChecked,
  booleanAttribute,
  contentChildren,
  Directive,
  inject,
  Input,
  type OnDestroy,
  type Signal,
  signal,
} from '@angular/core';
import { NgModel } from '@angular/forms';
import {
  type AbilityAction,
  type AbilityDecision,
  type AbilitySubject,
  NgAbilityService,
  ɵdecide,
} from 'ng-ability';
import { HostLock, LOCK_BINDINGS } from './host-lock';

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
  host: LOCK_BINDINGS,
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
  private readonly models = contentChildren(NgModel, { descendants: true });
  readonly #lock = new HostLock({
    directive: this,
    name: ngDevMode && 'enableIfCan',
    check: () => ɵdecide(this.#service, this.#subject(), this.#action(), this.#thing()),
    isStrict: () => this.enableIfCanStrict,
    models: () => this.models(),
  });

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

  /** Also makes the host `inert`. That works for any widget, but hides it from screen readers. */
  @Input({ transform: booleanAttribute }) enableIfCanStrict = false;

  /** The current decision, for a tooltip or a hint. */
  readonly decision: Signal<AbilityDecision> = this.#lock.decision;

  ngAfterViewChecked(): void {
    this.#lock.update();
  }

  ngOnDestroy(): void {
    this.#lock.destroy();
  }

  /** Whether the host is denied, and is the kind of Material component that has this class. */
  protected isDenied(materialClass: string): boolean {
    return this.#lock.isDenied(materialClass);
  }
}
