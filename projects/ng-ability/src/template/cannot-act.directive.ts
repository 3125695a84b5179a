import { Directive, type DoCheck, inject, Input, type OnDestroy } from '@angular/core';
import type { AbilitySubject } from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { type AbilityTemplate, type AbilityTemplateContext, AbilityView } from './ability-view';
import { CanActDirective } from './can-act.directive';

/**
 * Shows its content while a check denies, but not while it is pending.
 *
 * ```html
 * <p *cannotAct="'edit'; on article; let decision">{{ decision.reason }}</p>
 * ```
 *
 * Beside `canAct` on one `<ng-template>`, it shows nothing unless that check allows.
 *
 * The content is then `canActThen`, `cannotActThen` or the template's own, the first that is given,
 * and gets this directive's decision.
 */
@Directive({ selector: '[cannotAct]' })
export class CannotActDirective<S extends AbilitySubject = AbilitySubject>
  implements DoCheck, OnDestroy
{
  /** The action to check. */
  @Input({ required: true }) cannotAct!: NoInfer<AbilityAction<S>>;

  /** The key, class or thing that picks the ability. */
  @Input({ required: true }) cannotActOn!: S;

  /** What the ability receives, when `on` is a key or a class. */
  @Input() cannotActWith: unknown;

  /** Shown in place of the content. */
  @Input() cannotActThen: AbilityTemplate;

  /** Shown while the check allows. */
  @Input() cannotActElse: AbilityTemplate;

  /** Shown while the check is pending. */
  @Input() cannotActPending: AbilityTemplate;

  readonly #view = new AbilityView(this, ngDevMode && 'cannotAct');
  // Its view is private to keep it out of the public API, hence the brackets below.
  readonly #canAct = inject(CanActDirective, { self: true, optional: true });

  constructor() {
    if (this.#canAct) {
      this.#canAct['ɵview'].isPaired = true;
    }
  }

  ngDoCheck(): void {
    // Checked from here, so that both decisions are fresh before anything is created.
    const first = this.#canAct;
    const isOpen =
      !first || first['ɵview'].check(first.canActOn, first.canAct, first.canActWith).allowed;
    this.#view.check(this.cannotActOn, this.cannotAct, this.cannotActWith);
    // What goes comes first, since creating the other may throw.
    if (!isOpen) {
      this.#view.show(null, null, null);
    }
    first?.['ɵview'].show(null, first.canActElse, first.canActPending);
    if (isOpen) {
      const content = first?.canActThen ?? this.cannotActThen ?? this.#view.content;
      this.#view.show(this.cannotActElse, content, this.cannotActPending);
    }
  }

  ngOnDestroy(): void {
    this.#view.destroy();
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard(
    _directive: unknown,
    _context: unknown,
  ): _context is AbilityTemplateContext {
    return true;
  }
}
