import type { ObservedScope } from './observed-scope';

/** Whether two scopes take their user from one context, whatever hooks stand in for it. */
export function hasSameContext(one: ObservedScope, other: ObservedScope): boolean {
  if (!one.realContext || !other.realContext) {
    return one.context() === other.context();
  }
  // A test's stand-in gives every scope one user, and the app's context must then not be created.
  return (
    one.context().abilityContext === other.context().abilityContext ||
    one.realContext() === other.realContext()
  );
}
