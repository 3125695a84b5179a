import { closestKey } from '../../decision/development/closest-key';
import { currentCheck } from '../../decision/running-check';
import type { PermissionOptions } from '../permission-options';
import { problemOfCheckedName, problemOfUserName } from './misread-names';

/** A server may be asked for any name that a request makes up. */
const MAX_WARNINGS = 200;

/** Warns, once each, of names that look like mistakes. */
export class NameWarnings {
  readonly #written = new Set<string>();
  readonly #known: Set<string> | undefined;
  readonly #examined = new WeakSet<object>();
  readonly #spellings = new WeakMap<object, Map<string, string>>();

  constructor(private readonly options: PermissionOptions<never>) {
    this.#known = options.known && new Set(options.known.map((it) => this.#fold(it)));
  }

  /**
   * @param source - What the app's `names` gave.
   * @param userNames - The names that were read from it, and those that their roles grant.
   * @returns What to add to the reason.
   */
  checked(
    name: string,
    source: unknown,
    userNames: ReadonlyMap<string, unknown>,
    isAllowed: boolean,
  ): string {
    this.#warnOfMisreadNames(name, userNames, isAllowed);
    const registered = currentCheck()?.scope.index().registrations ?? [];
    if (registered.filter(({ no }) => no.matcher === 'permission').length > 1) {
      this.#warn(
        'twice',
        () =>
          "Two abilities answer for 'permission' in one scope, and only the first is asked, so the " +
          'names of the other are not held. Register one, whose names() gives them all.',
      );
    }
    if (this.#known && !this.#known.has(this.#fold(name))) {
      this.#warn(`unknown ${name}`, () => {
        const closest = closestKey(name, this.options.known!);
        return `The permission '${name}' is not among the known names. ${closest ? `Did you mean '${closest}'?` : 'Add it to known, or remove the check.'}`;
      });
    }
    if (
      typeof source === 'string' &&
      !this.options.separator &&
      /^[^[].*[\s,]/s.test(source.trim())
    ) {
      this.#warn(
        'separator',
        () =>
          'names() gave one string with spaces or commas, which counts as one name. If it is a ' +
          "list, give permissionAbility() a separator, such as ' '.",
      );
    }
    const other = !isAllowed && this.#spellingsOf(userNames).get(name.toLowerCase());
    if (!other) {
      return '';
    }
    this.#warn(
      `case ${name}`,
      () =>
        `The permission '${name}' is denied, but the user holds '${other}', which differs only ` +
        'in case. Correct it, or give permissionAbility() ignoreCase: true.',
    );
    return ` (the user holds ${other})`;
  }

  #warnOfMisreadNames(
    name: string,
    userNames: ReadonlyMap<string, unknown>,
    isAllowed: boolean,
  ): void {
    // A name that the user has, letter for letter, is meant as it is written.
    const problems = [
      !(isAllowed && userNames.has(this.#fold(name))) && problemOfCheckedName(name),
    ];
    if (!this.#examined.has(userNames)) {
      this.#examined.add(userNames);
      problems.push(...[...userNames.keys()].map((it) => problemOfUserName(it, this.options)));
    }
    for (const problem of problems) {
      if (problem) {
        this.#warn(problem.kind, () => problem.message);
      }
    }
  }

  #fold(name: string): string {
    return this.options.ignoreCase ? name.toLowerCase() : name;
  }

  #spellingsOf(names: ReadonlyMap<string, unknown>): Map<string, string> {
    if (!this.#spellings.has(names)) {
      this.#spellings.set(names, new Map([...names.keys()].map((it) => [it.toLowerCase(), it])));
    }
    return this.#spellings.get(names)!;
  }

  #warn(key: string, message: () => string): void {
    if (!this.#written.has(key) && this.#written.size < MAX_WARNINGS) {
      this.#written.add(key);
      console.warn(`[ng-ability] ${message()}`);
    }
  }
}
