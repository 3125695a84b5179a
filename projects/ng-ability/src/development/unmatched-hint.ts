import {
  ɵclassName as className,
  ɵclosestKey as closestKey,
  ɵdescribeSubject as describeSubject,
  ɵisPredicate as isPredicate,
  type ɵMatcherIndex as MatcherIndex,
} from 'ng-ability/policy';

/** Suggests the registered key or class that an unmatched subject may have meant. */
export function unmatchedHint(subject: unknown, nearest: MatcherIndex): string | undefined {
  if (subject === 'permission') {
    return (
      'Give provideAuthorization() the option permissions, such as (user) => user.roles, or () => [] ' +
      "if only signedIn is checked. Or register permissionAbility({ names }), from 'ng-ability/permissions'."
    );
  }
  const known = new Map<string, string>();
  for (let index: MatcherIndex | undefined = nearest; index; index = index.parent) {
    for (const { yes } of index.keyed.values()) {
      if (typeof yes.matcher === 'string') {
        known.set(yes.matcher, `'${yes.matcher}'`);
      } else if (yes.matcher && !isPredicate(yes.matcher) && !known.has(className(yes.matcher))) {
        known.set(className(yes.matcher), `the class ${className(yes.matcher)}`);
      }
    }
  }
  const closest = closestKey(describeSubject(subject), known.keys());
  return closest && `Did you mean ${known.get(closest)}?`;
}
