import type { CheckScope } from './check-scope';

/**
 * Who a scope's user is, to be compared with `===`: `null` for a guest, and otherwise their key as
 * text, which is the same for all who have none. It never throws.
 */
export function identityIn(scope: Pick<CheckScope, 'context'>): unknown {
  let user: Partial<Record<'id' | 'sub' | 'uid', unknown>> | undefined;
  try {
    const context = scope.context();
    user = context.abilityContext() as typeof user;
    // By content, since a key such as [id, tenant] is made anew each time.
    return user
      ? [context.abilityContextKey?.() ?? user.id ?? user.sub ?? user.uid ?? '']
          .flat()
          .map((part) => (typeof part === 'object' ? JSON.stringify(part) : '') + part)
          .join()
      : null;
  } catch (error) {
    // A key that throws is equal to no other. Without a user, the check fails anyway.
    return user ? error : null;
  }
}
