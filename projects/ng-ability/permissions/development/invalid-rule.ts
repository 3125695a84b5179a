import { type NgAbilityService, ɵwarnIn as warnIn } from 'ng-ability';
import {
  ɵclosestKey as closestKey,
  ɵdescribeAction as describeAction,
  ɵdescribeSubject as describeSubject,
  ɵisPlainObject as isPlainObject,
} from 'ng-ability/policy';

const KEYS = ['any', 'all', 'none', 'signedIn'];

/** Says why a rule is no rule, in the console and as the denial's reason. */
export function warnOfInvalidRule(service: NgAbilityService, rule: unknown): string {
  const problem = isPlainObject(rule)
    ? Object.entries(rule).map(problemOfPart).find(Boolean)
    : problemOfNames(rule);
  warnIn(
    service,
    `A permission rule denies, because ${problem}. Pass a name, a list of names, or ` +
      '{ any, all, none, signedIn }. {} is no condition.',
  );
  return `Invalid rule: ${problem}`;
}

function problemOfPart([key, value]: [string, unknown]): string | false {
  if (!KEYS.includes(key)) {
    const closest = { only: 'any', except: 'none' }[key] ?? closestKey(key, KEYS);
    return `it has the unknown key '${key}'${closest ? ` (did you mean '${closest}'?)` : ''}`;
  }
  const problem =
    key === 'signedIn'
      ? typeof value !== 'boolean' && 'it is not true or false'
      : problemOfNames(value);
  return problem && `under '${key}', ${problem}`;
}

function problemOfNames(names: unknown): string | false {
  const isName = (it: unknown): boolean => typeof it === 'string' && it !== '';
  if (Array.isArray(names)) {
    return names.length
      ? ![...names].every(isName) && `its list is not all names: ${describeAction([...names])}`
      : 'its list is empty';
  }
  const shown =
    typeof names === 'object' && names
      ? `of the type ${describeSubject(names)}`
      : describeAction(names);
  return !isName(names) && `it is ${names === '' ? 'an empty name' : shown}`;
}
