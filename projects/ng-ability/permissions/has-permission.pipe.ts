import { inject, Pipe, type PipeTransform } from '@angular/core';
import { NgAbilityService, ɵpipeSource as pipeSource } from 'ng-ability';
import { decideRule } from './decide-rule';
import type { PermissionRule } from './permission-rule';

/**
 * Whether the user meets a rule. It checks on every change detection.
 *
 * ```html
 * <button [disabled]="!('invoice.edit' | hasPermission)">Edit</button>
 * ```
 */
@Pipe({ name: 'hasPermission', pure: false })
export class HasPermissionPipe implements PipeTransform {
  readonly #service = inject(NgAbilityService);
  readonly #source = pipeSource(this, 'hasPermission');

  transform(rule: PermissionRule | null | undefined): boolean {
    return decideRule(this.#service, rule, this.#source).allowed;
  }
}
