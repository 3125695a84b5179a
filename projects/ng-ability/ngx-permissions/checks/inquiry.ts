import { type Holdings, isStock, loadsIn } from './holdings';
import { unclear, type ValidationFn } from './validation';
import { type Answer, Validations } from './validations';

type Kind = 'permission' | 'role';

/**
 * Looks names up for one asker: a directive, a navigation, a call. It runs a validation function
 * once, until a store changes, so that nobody else's old answer decides for this one.
 */
export class Inquiry {
  /** Absent until a name has a function, which few have. */
  validations: Validations | undefined;
  /** A signal that counts the changes of the stores. */
  readonly loads: () => number;

  /** @param isShared - It serves whoever asks. */
  constructor(
    readonly holdings: Holdings,
    private readonly isShared = false,
  ) {
    this.loads = loadsIn(holdings);
  }

  /**
   * A name is held as a permission or as a role.
   *
   * @param inList - An app's own method gets the name in a list, as it would from the original.
   */
  holds(name: string, inList?: boolean): Answer {
    const { own } = this.holdings;
    // Read so that the asker follows the stores, which are no signals.
    this.loads();
    const asPermission = own !== 'roles' && this.#permission(name, inList);
    const asRole = asPermission !== true && own !== 'permissions' && this.#role(name, inList);
    return asRole === false ? asPermission : combine([asPermission, asRole], true);
  }

  #permission(name: string, inList?: boolean): Answer {
    const { permissions, own } = this.holdings;
    if (own !== 'permissions' && !isStock(permissions.hasPermission)) {
      return this.#askApp('permission', name, inList);
    }
    const store = permissions.getPermissions();
    const entry = Object.hasOwn(store, name) && store[name];
    const check = entry && entry.validationFunction;
    return typeof check === 'function'
      ? this.#askFunction('permission', name, check, store)
      : !!entry;
  }

  #role(name: string, inList?: boolean): Answer {
    const { roles, own } = this.holdings;
    if (own !== 'roles' && !isStock(roles!.hasOnlyRoles)) {
      return this.#askApp('role', name, inList);
    }
    const store = roles!.getRoles();
    const check = Object.hasOwn(store, name) && store[name].validationFunction;
    return typeof check === 'function'
      ? this.#askFunction('role', name, check, store)
      : Array.isArray(check) && this.#allOf(check);
  }

  // The three below are apart, since a closure costs its method an allocation on every call.

  #allOf(names: readonly string[]): Answer {
    return combine(
      names.map((it) => (`${it ?? ''}` ? this.#permission(it) : unclear(it))),
      false,
    );
  }

  #askApp(kind: Kind, name: string, inList?: boolean): Answer {
    const { permissions, roles } = this.holdings;
    const asked = inList ? [name] : name;
    return this.#validate(`${kind} ${name}`, () =>
      plainly(kind === 'role' ? roles!.hasOnlyRoles(asked) : permissions.hasPermission(asked)),
    );
  }

  #askFunction(kind: Kind, name: string, check: ValidationFn, store: object): Answer {
    return this.#validate(`${kind} ${name}`, () => check(name, { ...store }));
  }

  #validate(key: string, run: () => unknown): Answer {
    return (this.validations ??= new Validations(this.holdings, this.isShared)).answer(key, run);
  }
}

/** From an app's own method, unlike a validation function, a promise of nothing is a no. */
function plainly(result: unknown): unknown {
  return (result as PromiseLike<unknown> | undefined)?.then?.((it) => it || false) ?? result;
}

/** One `settling` answer decides. Short of that, a wait does, and then a failure. */
function combine(answers: readonly Answer[], settling: boolean): Answer {
  return answers.includes(settling)
    ? settling
    : answers.includes(undefined)
      ? undefined
      : (answers.find((it) => it !== !settling) ?? !settling);
}
