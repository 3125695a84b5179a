import type { AbilityDecision } from '../decision/ability-decision';
import type { CheckScope, UserSource } from '../decision/check-scope';
import type { Registration } from '../decision/matcher-index';

/** A scope, as the development code and the inspector see it. */
export interface ObservedScope extends CheckScope {
  readonly parent: ObservedScope | null;
  /** The app's own context, where a hook stands in for it. */
  realContext?(): UserSource;
  /** @param list - Development only: what was passed as the action, when that was not a name. */
  check(
    subject: unknown,
    action: string | undefined,
    thing: unknown,
    withReason: boolean,
    list?: unknown,
  ): AbilityDecision;
  /** Development only: whether what an ability has cached for an ancestor scope may stand in this one. */
  mayReuse?(owner: ObservedScope, asked: Registration): boolean;
  /** Tells the ErrorHandler of a failure, once for each ability and action. */
  report(decision: AbilityDecision, action: string | undefined): void;
}
