import { Directive, type DoCheck, Input, type OnDestroy } from '@angular/core';
import type { AbilitySubject } from 'ng-ability/policy';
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
export class CanActDirective<S extends AbilitySubject = AbilitySubject>
  implements DoCheck, OnDestroy
{
  /** The action to check. */
  @Input({ required: true }) canAct!: NoInfer<AbilityAction<S>>;

  /** The key, class or thing that picks the ability. */
  @Input({ required: true }) canActOn!: S;

  /** What the ability receives, when `on` is a key or a class. */
  @Input() canActWith: unknown;

  /** Shown in place of the content. */
  @Input() canActThen: AbilityTemplate;

  /** Shown while the check denies. */
  @Input() canActElse: AbilityTemplate;

  /** Shown while the check is pending. */
  @Input() canActPending: AbilityTemplate;

  private readonly ɵview = new AbilityView(this, ngDevMode && 'canAct');

  ngDoCheck(): void {
    const view = this.ɵview;
    if (!view.isPaired) {
      view.check(this.canActOn, this.canAct, this.canActWith);
      view.show(this.canActThen ?? view.content, this.canActElse, this.canActPending);
    }
  }

  ngOnDestroy(): void {
    this.ɵview.destroy();
  }

  /** Types the template's context for the compiler. */
  static ngTemplateContextGuard(
    _directive: unknown,
    _context: unknown,
  ): _context is AbilityTemplateContext {
    return true;
  }
}
