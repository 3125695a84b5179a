import { NgAbilityError } from 'ng-ability';
import type { StrategyFunction } from '../services/stores';

export const NgxPermissionsPredefinedStrategies = { REMOVE: 'remove', SHOW: 'show' } as const;

/** What to do to the content once it is created, or `null` if it is not to be. */
export function findStrategy(
  strategy: string | StrategyFunction,
  named: { getStrategy(name: string): StrategyFunction | undefined },
): StrategyFunction | null {
  if (typeof strategy === 'function') {
    return strategy;
  }
  if (strategy === 'remove' || strategy === 'show') {
    return strategy === 'show' ? () => undefined : null;
  }
  const found = strategy in Object.prototype ? undefined : named.getStrategy(strategy);
  if (!found) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode && `There is no strategy '${strategy}'. Add it with addPermissionStrategy() first.`,
    );
  }
  return found;
}
