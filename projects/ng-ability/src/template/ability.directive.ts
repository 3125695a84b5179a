import {
  Directive,
  type DoCheck,
  type OnChanges,
  type OnDestroy,
  type SimpleChanges,
  type TemplateRef,
} from '@angular/core';
import {
  type AbilityDecision,
  ɵcreateDecision as createDecision,
  ɵDENIED as DENIED,
  ɵPENDING as PENDING,
} from 'ng-ability/policy';
import { withSource } from '../injection/check-source';
import type { NgAbilityService } from '../injection/ng-ability.service';
import { type AbilityTemplateContext, AbilityView } from './ability-view';
import { assertChangesAreSeen, selectorOf } from './development/own-directive';

const ALLOWED = /* @__PURE__ */ createDecision('allowed');

/**
 * The base of a structural directive of your own. It keeps its selector and its inputs, says in
 * `check()` what they mean, and then works as `*canAct` does, also in the inspector.
 *
 * ```ts
 * export @Directive({ selector: '[ifAllowed]' }) class IfAllowedDirective extends AbilityDirective {
 *   readonly ifAllowed = input.required<{ action: string; type: string }>();
 *   readonly #permissions = inject(PermissionService);
 *
 *   protected check() {
 *     const { action, type } = this.ifAllowed();
 *     return this.#permissions.explain(`${action}_${type}`);
 *   }
 * }
 * ```
 */
@Directive()
export abstract class AbilityDirective implements OnChanges, DoCheck, OnDestroy {
  readonly #view = new AbilityView(
    this,
    ngDevMode && selectorOf(this),
    (service, _inputs, _action, _thing, source) => withSource(source, () => this.#decide(service)),
  );
  /** Another object whenever an input has changed. */
  #inputs: SimpleChanges | undefined;

  /**
   * Makes the directive's checks. It runs again when an input changes, or a signal that it has read.
   *
   * @returns A decision, or a boolean such as that of your own service. Only `true` allows, and a
   * boolean counts as pending until the user has loaded.
   */
  protected abstract check(): AbilityDecision | boolean;

  /** Override it to show other templates: `then` in place of the content, `else` for a denial, and `pending`. */
  protected templates(): {
    readonly then?: TemplateRef<unknown> | null;
    readonly else?: TemplateRef<unknown> | null;
    readonly pending?: TemplateRef<unknown> | null;
  } {
    return {};
  }

  ngOnChanges(changes: SimpleChanges): void {
    this.#inputs = changes;
  }

  ngDoCheck(): void {
    if (ngDevMode && !this.#inputs) {
      assertChangesAreSeen(this, AbilityDirective.prototype.ngOnChanges);
    }
    const view = this.#view;
    const templates = this.templates();
    view.check(this.#inputs, '');
    view.show(templates.then ?? view.content, templates.else, templates.pending);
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

  #decide(service: Partial<NgAbilityService>): AbilityDecision {
    const result = this.check();
    if (typeof result === 'object' && result?.outcome) {
      return result;
    }
    // A check gives false while it is pending, and a negation of that must not show the content.
    if (service.ready?.() === false) {
      return PENDING;
    }
    return result === true ? ALLOWED : DENIED;
  }
}
