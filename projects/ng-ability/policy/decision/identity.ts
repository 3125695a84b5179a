import type { CheckScope } from './check-scope';

/**
 * Who a scope's user is, to be compared with `===`: `null` for a guest, and `true` for every user
 * who has no key. It never throws.
 */
export function identityIn(scope: Pick<CheckScope, 'context'>): unknown {
  try {
    const context = scope.context();
    const user = context.abilityContext() as Partial<Record<'id' | 'sub' | 'uid', unknown>>;
    if (!user) {
      return null;
    }
    const key =
      context.abilityContextKey?.() ??
      (typeof user === 'object' ? (user.id ?? user.sub ?? user.uid ?? true) : user);
    // By content, since a key such as [id, tenant] is made anew each time.
    return typeof key === 'object' ? JSON.stringify(key) : key;
  } catch (error) {
    // Equal to no one.
    return error;
  }
}
