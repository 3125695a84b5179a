import type { Holdings } from '../holdings';

/**
 * Whether a user of the inspector's or of a test's holds a name. Each of `permissions` and `roles`
 * is a list of names, or an object by name. Gives nothing for a user that has neither.
 */
export function personaHolds(
  user: unknown,
  name: string,
  own: Holdings['own'],
): boolean | undefined {
  const { permissions, roles } = Object(user) as Record<string, object | undefined>;
  if (user && !permissions && !roles) {
    return undefined;
  }
  const lists = (names: object | undefined, it: string): boolean =>
    Array.isArray(names) ? names.includes(it) : Object.hasOwn(names ?? {}, it);
  const needed: unknown = !Array.isArray(roles) && Reflect.get(roles ?? {}, name);
  return (
    (own !== 'roles' && lists(permissions, name)) ||
    (own !== 'permissions' &&
      lists(roles, name) &&
      (!Array.isArray(needed) || needed.every((it) => lists(permissions, it))))
  );
}
