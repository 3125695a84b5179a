import { inject, Injectable } from '@angular/core';
import { type AbilityDecision, NgAbilityService } from 'ng-ability';
import { decideRule } from './decide-rule';
import type { PermissionRule } from './permission-rule';

/** Answers rules about names and roles. A check is synchronous, and tracks the signals that it reads. */
@Injectable({
  // One for each injector that opens a scope, or a route's own context and global abilities would be skipped.
  providedIn: 'any',
  useFactory: () =>
    inject(NgAbilityService, { self: true, optional: true })
      ? new PermissionService()
      : inject(PermissionService, { skipSelf: true }),
})
export class PermissionService {
  readonly #abilities = inject(NgAbilityService);

  /**
   * Whether the current user meets a rule.
   *
   * ```ts
   * permissions.has({ any: ['invoice.edit', 'invoice.approve'] });
   * ```
   */
  has(rule: PermissionRule | null | undefined): boolean {
    return this.explain(rule).allowed;
  }

  /**
   * The same check, with who decided it and what is missing.
   *
   * ```ts
   * const { allowed, reason } = permissions.explain('invoice.edit');
   * ```
   */
  explain(rule: PermissionRule | null | undefined): AbilityDecision {
    return decideRule(this.#abilities, rule);
  }
}
