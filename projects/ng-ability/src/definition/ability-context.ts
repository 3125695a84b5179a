import type { Signal } from '@angular/core';

/** Tells abilities who the user is. */
export interface AbilityContext<S> {
  /** The current user. Abilities receive `null` in place of `undefined`. */
  readonly abilityContext: Signal<S | null | undefined>;

  /** While this is false, checks are `pending` and guards wait. Without it they never are. */
  readonly abilityContextReady?: Signal<boolean>;
}
