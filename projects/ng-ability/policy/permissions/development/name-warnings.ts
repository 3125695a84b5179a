import { closestKey } from '../../decision/development/closest-key';
import { currentCheck } from '../../decision/running-check';
import type { PermissionOptions } from '../permission-options';

/** A server may be asked for any name that a request makes up. */
const MAX_WARNINGS = 200;

/** Warns, once each, of names that look like mistakes. */
export class NameWarnings {
  readonly #written = new Set<string>();
  readonly #known: Set<string> | undefined;
  readonly #spellings = new WeakMap<object, Map<string, string>>();

  constructor(private readonly options: PermissionOptions<never>) {
    this.#known = options.known && new Set(options.known.map((it) => this.#fold(it)));
  }

  /**
   * @param missedIn - The user's names, if the check denies.
   * @returns What to add to the reason.
   */
  asked(name: string, source: unknown, missedIn: ReadonlyMap<string, unknown> | undefined): string {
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
    if (typeof source === 'string' && !this.options.separator && /[\s,]/.test(source.trim())) {
      this.#warn(
        'separator',
        () =>
          'names() gave one string with spaces or commas, which counts as one name. If it is a ' +
          "list, give permissionAbility() a separator, such as ' '.",
      );
    }
    const other = missedIn && this.#spellingsOf(missedIn).get(name.toLowerCase());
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
