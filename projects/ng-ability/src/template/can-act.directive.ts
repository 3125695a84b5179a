import { Directive, Input } from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import type { AbilitySubject } from '../definition/ability';
import type { AbilityAction } from '../definition/ability-actions';
import { type AbilityTemplate, type AbilityTemplateContext, AbilityView } from './ability-view';

/**
 * Shows its content while a check allows.
 *
 * ```html
 * <button *canAct="'edit'; on article; else denied">Edit</button>
 * ```
 */
@Directive({ selector: '[canAct]' })
export class CanActDirective<S extends AbilitySubject = AbilitySubject> extends AbilityView {
  /** The action to check. */
  @Input({ required: true }) set canAct(action: NoInfer<AbilityAction<S>>) {
    this.setAction(action);
  }

  /** The key, class or thing that picks the ability. */
  @Input({ required: true }) set canActOn(matcherOrThing: S) {
    this.setSubject(matcherOrThing);
  }

  /** What the ability receives, when `on` is a key or a class. */
  @Input() set canActWith(thing: unknown) {
    this.setThing(thing);
  }

  /** Shown in place of the content. */
  @Input() canActThen: AbilityTemplate;

  /** Shown while the check denies. */
  @Input() canActElse: AbilityTemplate;

  /** Shown while the context is not ready. */
  @Input() canActPending: AbilityTemplate;

  protected pick({ allowed, outcome }: AbilityDecision): AbilityTemplate {
    if (allowed) {
      return this.canActThen ?? this.content;
    }
    return outcome === 'pending' ? this.canActPending : this.canActElse;
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard(
    _directive: unknown,
    _context: unknown,
  ): _context is AbilityTemplateContext {
    return true;
  }
}
