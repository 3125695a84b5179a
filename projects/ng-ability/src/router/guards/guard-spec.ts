import type { Route } from '@angular/router';
import type { AbilityDecision } from 'ng-ability/policy';
import type { CheckSource } from '../../injection/check-source';
import type { NgAbilityService } from '../../injection/ng-ability.service';

/** What a guard checks. Links find it on the guard, as `ɵspec`. */
export interface GuardSpec {
  /** @param route - The one that is being opened. */
  check(
    service: NgAbilityService,
    thing: unknown,
    source: CheckSource | undefined,
    route: Route | null,
  ): AbilityDecision & { readonly unknown?: 'other guard' };
  /** Gives the thing. Absent if the guard takes none. */
  readonly thing?: unknown;
  /** Set if the check depends on the route: the key of its `data` that it reads, or a function of that data. */
  readonly fromData?: unknown;
  /** It reads that key from a snapshot, where a route may have inherited it. */
  readonly inheritsData?: boolean;
  /** What it checks, if that is one action on one subject. */
  readonly subject?: unknown;
  readonly action?: unknown;
}
