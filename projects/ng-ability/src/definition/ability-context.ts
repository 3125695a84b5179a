import type { Signal } from '@angular/core';

/** Tells abilities who the user is. `withUser()` makes one from a signal, a stream or a resource. */
export interface AbilityContext<S> {
  /** The current user. Abilities receive `null` in place of `undefined`. */
  readonly abilityContext: Signal<S | null | undefined>;

  /** While this is false, checks are `pending` and guards wait. Without it they never are. */
  readonly abilityContextReady?: Signal<boolean>;

  /** While this is true, views go by the present user, and guards wait for the next. */
  readonly abilityContextRefreshing?: Signal<boolean>;

  /**
   * Who the user is, tenant included. When it changes, what was loaded for the previous user
   * decides nothing any more. Defaults to the user's `id`, `sub` or `uid`.
   */
  readonly abilityContextKey?: Signal<unknown>;
}
