import type { AbilityMatcher } from 'ng-ability';
import { ɵclassName, ɵisPredicate } from 'ng-ability/policy';
import { clip } from '../snapshots/json';

/** A matcher as the developer wrote it. */
export function matcherLabel(matcher: AbilityMatcher): string {
  if (typeof matcher === 'string') {
    return `key '${matcher}'`;
  }
  return ɵisPredicate(matcher)
    ? clip(String(matcher).replace(/\s+/g, ' '))
    : `class ${ɵclassName(matcher)}`;
}
