import type { ɵCheckScope as CheckScope, ɵUserContext as UserContext } from 'ng-ability/policy';
import type { UserSession } from '../session/user-session';

/** A scope, as the development code and the inspector see it. */
export interface ObservedScope extends CheckScope {
  readonly parent: ObservedScope | null;
  readonly session: UserSession;
  /** The app's own context. `context()` differs from it where a hook stands in. */
  appContext(): UserContext;
}
