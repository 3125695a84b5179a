import type { AbilitySubject } from '../definition/ability';
import type { AbilityAction } from '../definition/ability-actions';
import { NgAbilityError } from '../definition/ng-ability-error';
import { decideIn } from './decide-in';
import { currentCheck, deny, isInsideComputed, unsettle } from './running-check';

declare const ngDevMode: unknown;

/**
 * Asks another ability from inside one, for the same user in the same scope. Its reason becomes
 * the running check's. If it is pending or fails, so does that check.
 *
 * ```ts
 * // In the ability for comments:
 * return delegate('Article', 'edit', comment.article);
 * ```
 */
export function delegate<const S extends AbilitySubject>(
  matcherOrThing: S,
  action: NoInfer<AbilityAction<S>>,
  thing?: unknown,
): boolean {
  const outer = currentCheck();
  if (!outer?.answering || isInsideComputed()) {
    throw new NgAbilityError(
      'no-check',
      (typeof ngDevMode === 'undefined' || !!ngDevMode) &&
        "delegate() has no running check to continue. Call it in an ability's can(), with no " +
          'computed() around it. In a test, ask through createPolicy() or the service.',
    );
  }
  const decision = decideIn(outer.scope, matcherOrThing, action, thing);
  if (decision.outcome === 'failed') {
    unsettle(decision);
  }
  if (decision.reason !== undefined) {
    deny(decision.reason, decision.params);
  }
  return decision.allowed;
}
