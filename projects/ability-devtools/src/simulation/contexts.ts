import type { ɵAbilityScope } from 'ng-ability';
import type { ɵUserContext } from 'ng-ability/policy';
import { isObject } from '../snapshots/json';

/** The app's own contexts. The outermost has the user; one further in may hold something else. */
export class Contexts {
  readonly #real = new Map<ɵAbilityScope, () => ɵUserContext>();

  add(scope: ɵAbilityScope, real: () => ɵUserContext): void {
    this.#real.set(scope, real);
  }

  delete(scope: ɵAbilityScope): void {
    this.#real.delete(scope);
  }

  /** The user that the app itself has signed in. */
  realUser(): unknown {
    for (const scope of this.#real.keys()) {
      try {
        const user = this.#outermost(scope)?.abilityContext();
        if (user !== null && user !== undefined) {
          return user;
        }
      } catch {
        // The checks of that scope show the failure.
      }
    }
    return null;
  }

  /** Whether a user can stand in for what a scope's context holds. A guest can anywhere. */
  takes(scope: ɵAbilityScope, user: unknown): boolean {
    const own = scope.parent && this.#real.get(scope)?.();
    const outer = own && this.#outermost(scope);
    if (!own || !outer || user === null || own.abilityContext === outer.abilityContext) {
      return true;
    }
    if (own.constructor === outer.constructor && own.constructor !== Object) {
      return true;
    }
    const held = own.abilityContext();
    const like = [user, outer.abilityContext()].filter(isObject);
    const keys = isObject(held) ? Object.keys(held) : [];
    return (
      like.includes(held as object) ||
      (keys.length > 0 && keys.every((key) => like.some((it) => key in it)))
    );
  }

  #outermost(scope: ɵAbilityScope | null): ɵUserContext | undefined {
    if (!scope) {
      return undefined;
    }
    const context = this.#outermost(scope.parent) ?? this.#real.get(scope)?.();
    // The library's stand-in where an app has no context: a bare object, with no user.
    const isAbsent =
      context?.constructor === Object &&
      !context.abilityContextReady &&
      context.abilityContext() === null;
    return isAbsent ? undefined : context;
  }
}
