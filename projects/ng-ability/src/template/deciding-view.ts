import type { AbilityDecision } from 'ng-ability/policy';
import type { DirectiveSource } from '../development/check-source';
import type { NgAbilityService } from '../injection/ng-ability.service';
import { AbilityView } from './ability-view';

/** The view of a directive that makes its decision from several checks. */
export class DecidingView extends AbilityView {
  /** @param name - The directive's selector, for the inspector. */
  constructor(
    directive: object,
    name: string | null,
    private readonly decide: (
      service: NgAbilityService,
      subject: unknown,
      source?: DirectiveSource,
    ) => AbilityDecision,
  ) {
    super(directive, name);
  }

  protected override ask(service: NgAbilityService, subject: unknown): AbilityDecision {
    return this.decide(service, subject, ngDevMode ? this.source : (this as never));
  }
}
