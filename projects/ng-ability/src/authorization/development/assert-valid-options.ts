import { NgAbilityError, ɵclosestKey as closestKey } from 'ng-ability/policy';
import type { AbilityFeature } from '../../injection/provide-abilities';

const isFunction = (value: unknown): boolean => typeof value === 'function';
const isAppUrl = (value: unknown): boolean =>
  typeof value === 'string' && !/^([a-z][a-z\d+.-]*:)?\/\//i.test(value);

const RULES: Record<string, [isValid: (value: unknown) => boolean, expected: string]> = {
  user: [isFunction, 'a function, such as () => inject(Auth).user$'],
  key: [isFunction, 'a function, such as (user) => user.login'],
  permissions: [
    (value) => isFunction(value) || isFunction(Object(value).names),
    'a function, such as (user) => user.roles, or the options of permissionAbility()',
  ],
  abilities: [Array.isArray, 'an array of ability classes'],
  forbidden: [isAppUrl, "a URL within the app, such as '/403'"],
  signIn: [
    (value) => isAppUrl(value) || isFunction(value),
    "a URL within the app, such as '/login', or a function that leaves for a sign-in provider",
  ],
  onEvict: [isFunction, 'a function'],
};

/** Throws at the first argument of `provideAuthorization()` that cannot be meant. */
export function assertValidOptions(options: object, features: readonly AbilityFeature[]): void {
  for (const [name, value] of Object.entries({ user: undefined, ...options })) {
    if (!Object.hasOwn(RULES, name)) {
      const closest = closestKey(name, Object.keys(RULES));
      fail(`there is no option ${name}.${closest ? ` Did you mean ${closest}?` : ''}`);
    }
    const [isValid, expected] = RULES[name];
    if ((value !== undefined || name === 'user') && !isValid(value)) {
      fail(`${name} must be ${expected}.`);
    }
  }
  if (!features.every((feature) => feature?.ɵproviders)) {
    fail('the options may be followed only by features, such as withLazyLinks().');
  }
}

function fail(problem: string): never {
  throw new NgAbilityError('invalid-option', `In provideAuthorization(), ${problem}`);
}
