import { type AbilityMatcher, ɵclassName, ɵisPredicate } from 'ng-ability';
import type { Answer } from './check-row';
import { clip } from './snapshots';

/** A matcher as the developer wrote it. */
export function matcherLabel(matcher: AbilityMatcher): string {
  if (typeof matcher === 'string') {
    return `key '${matcher}'`;
  }
  return ɵisPredicate(matcher)
    ? clip(String(matcher).replace(/\s+/g, ' '))
    : `class ${ɵclassName(matcher)}`;
}

/** The gatekeeper that ended a check, or the ability and the matcher that picked it. */
export function deciderLabel({
  decision: { ability, matcher, outcome },
  simulated,
}: Answer): string {
  if (ability) {
    return `${ɵclassName(ability)} · ${matcher === undefined ? 'gatekeeper' : matcherLabel(matcher)}`;
  }
  if (simulated === 'forced') {
    return 'Forced in the inspector';
  }
  const fallbacks: Partial<Record<typeof outcome, string>> = {
    pending: 'The context is not ready',
    unmatched: 'No ability matches',
    failed: 'Failed before any ability ran',
  };
  return fallbacks[outcome] ?? 'No subject or no action';
}
