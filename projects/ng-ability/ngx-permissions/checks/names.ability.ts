import { inject, InjectionToken } from '@angular/core';
import { AbilityFor, deny, pending } from 'ng-ability';
import {
  ɵcurrentCheck as currentCheck,
  ɵunsettle as unsettle,
  ɵfailed as failed,
} from 'ng-ability/policy';
import { personaHolds } from './development/persona';
import type { Holdings } from './holdings';
import { Inquiry } from './inquiry';

/** Injects the services. It is there wherever `forRoot()` or `forChild()` has registered the ability. */
export const HOLDINGS = new InjectionToken<() => Holdings>('HOLDINGS');

export const WAITS_FOR_LOAD = new InjectionToken<boolean>('WAITS_FOR_LOAD');

/** Set for the length of one check: who is asking for a name. */
export const asking: { name?: string; inList?: boolean; inquiry?: Inquiry } = {
  name: undefined,
  inList: false,
  inquiry: undefined,
};

/** Answers `can('permission', name)` from the stores of whoever asks. It needs no injector. */
@AbilityFor('permission')
export class StoredNames {
  protected readonly shared?: Inquiry;

  can(user: unknown, name: string): boolean {
    const inquiry = (asking.name === name && asking.inquiry) || this.shared!;
    const simulated =
      ngDevMode && currentCheck()!.scope.context().standsIn?.()
        ? personaHolds(user, name, inquiry.holdings.own)
        : undefined;
    const answer = simulated ?? inquiry.holds(name, asking.name === name && asking.inList);
    return answer === undefined
      ? pending()
      : typeof answer === 'object'
        ? unsettle(failed(answer.error))
        : answer || deny(`Needs ${name}`);
  }
}

/** The same in an app, where links, locks and other abilities may ask too. */
export class NgxPermissionsAbility extends StoredNames {
  protected override readonly shared = new Inquiry(inject(HOLDINGS)(), true);
  readonly #waits = inject(WAITS_FOR_LOAD, { optional: true });

  override can(user: unknown, name: string): boolean {
    return this.#waits && !this.shared.loads() ? pending() : super.can(user, name);
  }
}
