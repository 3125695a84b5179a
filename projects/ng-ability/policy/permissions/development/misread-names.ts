// Finds names that cannot be meant as they are read. Such a name denies what it should allow, and
// worse, lets a rule's `none` pass.
import type { PermissionOptions } from '../permission-options';

export interface Problem {
  /** One warning is written for each kind. */
  readonly kind: string;
  readonly message: string;
}

/** A star that `wildcards` reads: it stands last, alone or after a punctuation mark. */
const WILDCARD = /^([^*]*[^*\p{L}\p{N}])?\*$/u;

export function problemOfUserName(
  name: string,
  { separator, wildcards, superuser }: PermissionOptions<never>,
): Problem | false {
  const problem = (kind: string, fix: string): Problem => ({
    kind,
    message: `The user has the permission '${name}', which is read as one plain name. ${fix}`,
  });
  if (/^\[/.test(name) || /^[^[]*\]$/.test(name)) {
    return problem(
      'list as text',
      'It looks like a list that came as text. Parse it in names(), as with JSON.parse(user.roles).',
    );
  }
  if (separator && name.split(separator).length > 1) {
    return problem(
      'separator in a member',
      'The separator splits only a string that names() gives alone, and no member of a list. ' +
        "Split it yourself, as in [...user.roles, ...user.scope.split(' ')].",
    );
  }
  if (name.includes('*') && name !== superuser && !(wildcards && WILDCARD.test(name))) {
    return problem(
      'star',
      wildcards
        ? 'A star is a wildcard only once, at the end of a name and after a punctuation mark. Expand this one in names().'
        : 'If the star is a wildcard, pass the option wildcards: true.',
    );
  }
  return (
    !!wildcards &&
    /:[^:]*,/.test(name) &&
    problem('commas', 'Commas do not list several values. Expand them in names().')
  );
}

export function problemOfCheckedName(name: string): Problem | false {
  const fix = /\|\||&&/.test(name)
    ? "An expression is not evaluated. Write { any: ['a', 'b'] } or { all: ['a', 'b'] }."
    : name.includes('*') &&
      "A star is a wildcard only in the user's names. List the names that you mean.";
  return (
    fix !== false && {
      kind: `checked ${name}`,
      message: `The permission '${name}' is checked as one plain name. ${fix}`,
    }
  );
}
