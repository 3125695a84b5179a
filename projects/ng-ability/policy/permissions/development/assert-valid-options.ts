import { closestKey } from '../../decision/development/closest-key';
import { NgAbilityError } from '../../definition/ng-ability-error';
import type { PermissionOptions } from '../permission-options';

const isName = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isName);
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

export function assertValidOptions(options: PermissionOptions<never>): void {
  const rules: Record<string, [test: (value: unknown) => boolean, expected: string]> = {
    names: [(it) => typeof it === 'function', 'a function, such as (user) => user.permissions'],
    separator: [(it) => isName(it) || it instanceof RegExp, "a string, such as ' ', or a RegExp"],
    roles: [
      (it) =>
        Object.prototype.toString.call(it) === '[object Object]' &&
        Object.values(it!).every(isList),
      "an object of lists, such as { EDITOR: ['article.edit'] }",
    ],
    superuser: [isName, 'one name'],
    wildcards: [isFlag, 'true or false'],
    ignoreCase: [isFlag, 'true or false'],
    known: [isList, 'a list of names'],
  };
  for (const [name, value] of Object.entries({ names: null, ...(options as object) })) {
    const closest = closestKey(name, Object.keys(rules));
    const problem = !Object.hasOwn(rules, name)
      ? `there is no option ${name}.${closest ? ` Did you mean ${closest}?` : ''}`
      : (value !== undefined || name === 'names') &&
        !rules[name][0](value) &&
        `${name} must be ${rules[name][1]}.`;
    if (problem) {
      throw new NgAbilityError('invalid-option', `In permissionAbility(), ${problem}`);
    }
  }
}
