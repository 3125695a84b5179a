import { Directive, type DoCheck, Input, type OnDestroy, type TemplateRef } from '@angular/core';
import { type AbilityTemplateContext, ɵAbilityView as AbilityView } from 'ng-ability';
import { decideRule } from './decide-rule';
import type { PermissionRule } from './permission-rule';

const askForRule: ConstructorParameters<typeof AbilityView>[2] = (
  service,
  rule,
  _action,
  _thing,
  source,
) => decideRule(service, rule, source);

/**
 * Shows its content while the user meets a rule about names and roles.
 *
 * ```html
 * <button *hasPermission="['invoice.edit', 'invoice.approve']; else denied">Edit</button>
 * ```
 */
@Directive({ selector: '[hasPermission]' })
export class HasPermissionDirective implements DoCheck, OnDestroy {
  /** A name, a list of which one is enough, or `{ any, all, none, signedIn }`. */
  @Input({ required: true }) hasPermission: PermissionRule | null | undefined;

  /** Shown in place of the content. */
  @Input() hasPermissionThen: TemplateRef<unknown> | null | undefined;

  /** Shown while the rule denies. */
  @Input() hasPermissionElse: TemplateRef<unknown> | null | undefined;

  /** Shown while the rule is pending. */
  @Input() hasPermissionPending: TemplateRef<unknown> | null | undefined;

  readonly #view = new AbilityView(this, ngDevMode && 'hasPermission', askForRule);

  ngDoCheck(): void {
    this.#view.check(this.hasPermission, '');
    this.#view.show(
      this.hasPermissionThen ?? this.#view.content,
      this.hasPermissionElse,
      this.hasPermissionPending,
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
