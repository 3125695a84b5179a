import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { AbilitySubject } from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { pipeSource, withSource } from '../injection/check-source';
import { NgAbilityService } from '../injection/ng-ability.service';

/**
 * Whether a check allows. It checks on every change detection, so it also sees state that is not a signal.
 *
 * ```html
 * <button [disabled]="!(article | can: 'edit')">Edit</button>
 * ```
 */
@Pipe({ name: 'can', pure: false })
export class CanPipe implements PipeTransform {
  readonly #service = inject(NgAbilityService);
  readonly #source = pipeSource(this, 'can');

  /** Takes the arguments of `NgAbilityService.can`. */
  transform<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): boolean {
    return withSource(this.#source, () => this.#service.can(matcherOrThing, action, thing));
  }
}
