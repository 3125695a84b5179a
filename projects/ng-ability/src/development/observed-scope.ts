import type {
  AbilityDecision,
  ɵCheckScope as CheckScope,
  ɵRegistration as Registration,
  ɵUserSource as UserSource,
} from 'ng-ability/policy';
import type { UserSession } from '../session/user-session';

/** A scope, as the development code and the inspector see it. */
export interface ObservedScope extends CheckScope {
  readonly parent: ObservedScope | null;
  readonly session: UserSession;
  /** The app's own context, where a hook stands in for it. */
  realContext?(): UserSource;
  /** Development only: whether what an ability has cached for an ancestor scope may stand in this one. */
  mayReuse?(owner: ObservedScope, asked: Registration): boolean;
  /** Tells the ErrorHandler of a failure, once for each ability and action. */
  report(decision: AbilityDecision, action: string | undefined): void;
  /** Whether its last check was one of the inspector's own. */
  wasQuiet?: boolean;
}
