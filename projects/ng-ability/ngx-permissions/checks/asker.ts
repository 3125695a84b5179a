import { EnvironmentInjector, inject, untracked } from '@angular/core';
import { type AbilityDecision, NgAbilityService, ɵwhenDecided as whenDecided } from 'ng-ability';
import { createPolicy, ɵfreshly as freshly } from 'ng-ability/policy';
import type { Holdings } from './holdings';
import { Inquiry } from './inquiry';
import { HOLDINGS, StoredNames } from './names.ability';
import { judge, type Names } from './only-except';
import { endlessValidation, MAX_RESTARTS } from './validation';

/** The way to the evaluator, for a class that a spec may also construct or provide by itself. */
export class Asker {
  /** Absent without an injection context, or without `forRoot()`. */
  readonly injector = appInjector();
  #service: NgAbilityService | undefined;

  get service(): NgAbilityService {
    return (this.#service ??= this.injector?.get(NgAbilityService) ?? bareService());
  }

  hasAny(holdings: Holdings, only: Names): Promise<boolean> {
    const inquiry = new Inquiry(holdings);
    return this.allows(inquiry, () => judge(this.service, { only }, inquiry).decision);
  }

  /** Waits for validation functions, and then as a guard does for anything else, such as the first load. */
  allows(inquiry: Inquiry, ask: () => AbilityDecision): Promise<boolean> {
    const { injector } = this;
    return afterValidation(inquiry, ask).then(({ outcome, allowed }) =>
      outcome === 'pending' && injector && !injector.destroyed
        ? new Promise((resolve) => whenDecided(injector, ask, (it) => resolve(it.allowed)))
        : allowed,
    );
  }
}

/** Answers where the ability is not registered. */
export function bareService(): NgAbilityService {
  return createPolicy([StoredNames]).for(null) as NgAbilityService;
}

/** Waits for validation functions by their promises, which takes neither a timeout nor change detection. */
export function afterValidation(
  inquiry: Inquiry,
  ask: () => AbilityDecision,
  restarts = 0,
): Promise<AbilityDecision> {
  if (restarts === MAX_RESTARTS) {
    throw endlessValidation();
  }
  const decision = untracked(() => freshly(ask));
  const loads = untracked(inquiry.loads);
  const running = inquiry.validations?.running();
  return decision.outcome === 'pending' && running?.length
    ? Promise.race(running).then(() =>
        afterValidation(inquiry, ask, restarts + Number(untracked(inquiry.loads) !== loads)),
      )
    : Promise.resolve(decision);
}

function appInjector(): EnvironmentInjector | undefined {
  try {
    return inject(HOLDINGS, { optional: true }) ? inject(EnvironmentInjector) : undefined;
  } catch {
    return undefined;
  }
}
