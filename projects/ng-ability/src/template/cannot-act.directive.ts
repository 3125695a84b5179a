import { Directive, type DoCheck, Input, type OnDestroy } from '@angular/core';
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

  /** Shown while the context is not ready. */
  @Input() cannotActPending: AbilityTemplate;

  readonly #view = new AbilityView(this);

  ngDoCheck(): void {
    this.#view.update(
      this.cannotActOn,
      this.cannotAct,
      this.cannotActWith,
      this.cannotActElse,
      this.cannotActThen ?? this.#view.content,
      this.cannotActPending,
    );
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
