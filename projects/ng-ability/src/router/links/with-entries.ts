/**
 * A menu's group as it looks with other entries. All else is the group's own, so that what a widget
 * notes on it, such as `expanded`, outlasts a change of entries.
 */
export function withEntries<T extends object>(group: T, key: string, entries: unknown): T {
  // A proxy may not differ from a frozen object.
  const target = Object.isFrozen(group) ? { ...group } : group;
  return new Proxy(target, {
    get: (_, name) => (name === key ? entries : Reflect.get(target, name)),
    set: (_, name, value) =>
      name === key ? ((entries = value), true) : Reflect.set(target, name, value),
  });
}
