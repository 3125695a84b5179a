import type { AbilityDecision } from 'ng-ability/policy';
import type { DirectiveSource } from '../development/check-source';
import { AbilityView } from './ability-view';

/** The view of a directive that makes its decision from several checks. */
export class DecidingView extends AbilityView {
  /** @param name - The directive's selector, for the inspector. */
  constructor(
    directive: object,
    name: string | null,
    private readonly decide: (source?: DirectiveSource) => AbilityDecision,
  ) {
    super(directive, name);
  }

  protected override ask(): AbilityDecision {
    return this.decide(this.source);
  }
}
