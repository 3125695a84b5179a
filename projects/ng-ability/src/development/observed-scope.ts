import type { ɵCheckScope as CheckScope, ɵUserContext as UserContext } from 'ng-ability/policy';

/** A scope, as the development code and the inspector see it. */
export interface ObservedScope extends CheckScope {
  readonly parent: ObservedScope | null;
  /** The app's own context. `context()` differs from it where a hook stands in. */
  appContext(): UserContext;
}
