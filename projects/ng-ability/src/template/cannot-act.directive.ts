import { Directive, Input } from '@angular/core';
import type { AbilityDecision } from '../decision/ability-decision';
import type { AbilitySubject } from '../definition/ability';
import type { AbilityAction } from '../definition/ability-actions';
import { type AbilityTemplate, type AbilityTemplateContext, AbilityView } from './ability-view';

/**
 * Shows its content while a check denies, but not while it is pending.
 *
 * ```html
 * <p *cannotAct="'edit'; on article; let decision">{{ decision.reason }}</p>
 * ```
 */
@Directive({ selector: '[cannotAct]' })
export class CannotActDirective<S extends AbilitySubject = AbilitySubject> extends AbilityView {
  /** The action to check. */
  @Input({ required: true }) set cannotAct(action: NoInfer<AbilityAction<S>>) {
    this.setAction(action);
  }

  /** The key, class or thing that picks the ability. */
  @Input({ required: true }) set cannotActOn(matcherOrThing: S) {
    this.setSubject(matcherOrThing);
  }

  /** What the ability receives, when `on` is a key or a class. */
  @Input() set cannotActWith(thing: unknown) {
    this.setThing(thing);
  }

  /** Shown in place of the content. */
  @Input() cannotActThen: AbilityTemplate;

  /** Shown while the check allows. */
  @Input() cannotActElse: AbilityTemplate;

  /** Shown while the context is not ready. */
  @Input() cannotActPending: AbilityTemplate;

  protected pick({ allowed, outcome }: AbilityDecision): AbilityTemplate {
    if (allowed) {
      return this.cannotActElse;
    }
    return outcome === 'pending' ? this.cannotActPending : (this.cannotActThen ?? this.content);
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard(
    _directive: unknown,
    _context: unknown,
  ): _context is AbilityTemplateContext {
    return true;
  }
}
