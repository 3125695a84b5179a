import { inject, Pipe, type PipeTransform } from '@angular/core';
import type { AbilitySubject } from 'ng-ability/policy';
import type { AbilityAction } from '../definition/ability-actions';
import { pipeSource, withSource } from '../development/check-source';
import { NgAbilityService } from '../injection/ng-ability.service';

/**
 * `article | can: 'edit'`. It asks on every change detection, so it also sees state that is not
 * a signal.
 */
@Pipe({ name: 'can', pure: false })
export class CanPipe implements PipeTransform {
  readonly #service = inject(NgAbilityService);
  readonly #source = ngDevMode && pipeSource('can');

  /** Takes the arguments of `NgAbilityService.can`. */
  transform<const S extends AbilitySubject>(
    matcherOrThing: S,
    action: NoInfer<AbilityAction<S>>,
    thing?: unknown,
  ): boolean {
    this.#service.ɵnext?.(this);
    return ngDevMode
      ? withSource(this.#source!, () => this.#service.can(matcherOrThing, action, thing))
      : this.#service.can(matcherOrThing, action, thing);
  }
}
