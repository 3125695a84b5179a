import { ɵfindAbility, type ɵMatcherIndex, type ɵRegistration } from 'ng-ability/policy';
import type { ScopeInfo } from './check-row';

/** A scope's index, unless one of its abilities cannot be created. */
export function indexOf({ scope }: ScopeInfo): ɵMatcherIndex | undefined {
  try {
    return scope.index();
  } catch {
    return undefined;
  }
}

/** The ability that a scope itself has for a subject, leaving its ancestors out. */
export function findOwnAbility(
  index: ɵMatcherIndex,
  subject: NonNullable<unknown>,
): ɵRegistration | undefined {
  return ɵfindAbility({ ...index, parent: undefined }, subject);
}
