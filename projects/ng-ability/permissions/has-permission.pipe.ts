import { inject, Pipe, type PipeTransform } from '@angular/core';
import { NgAbilityService, ɵpipeSource as pipeSource } from 'ng-ability';
import { decideRule } from './decide-rule';
import type { PermissionRule } from './permission-rule';

/** `'invoice.edit' | hasPermission`. It asks on every change detection. */
@Pipe({ name: 'hasPermission', pure: false })
export class HasPermissionPipe implements PipeTransform {
  readonly #service = inject(NgAbilityService);
  readonly #source = ngDevMode && pipeSource('hasPermission');

  transform(rule: PermissionRule | null | undefined): boolean {
    return decideRule(this.#service, rule, ngDevMode ? this.#source : (this as never)).allowed;
  }
}
