import type { ObservedScope } from './observed-scope';

/** Whether two scopes take their user from one context, whatever hooks stand in for it. */
export function hasSameContext(one: ObservedScope, other: ObservedScope): boolean {
  const [context, otherContext] = [one.context(), other.context()];
  if (!context.standsIn || !otherContext.standsIn) {
    return context === otherContext;
  }
  // A test's stand-in gives every scope one user, and the app's context must then not be created.
  return (
    context.abilityContext === otherContext.abilityContext ||
    one.appContext() === other.appContext()
  );
}
