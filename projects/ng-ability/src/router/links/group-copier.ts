/**
 * Gives a function that puts other entries into a menu's group, and gives the same object for as
 * long as they stay. What a widget has noted on the last copy, such as `expanded`, is carried over.
 */
export function groupCopier<T extends object>(key: string): (group: T, entries: T[]) => T {
  const copies = new WeakMap<T, { copy: T; original: T }>();
  return (group, entries) => {
    const { copy = group, original = group } = copies.get(group) ?? {};
    if (Reflect.get(copy, key) === entries) {
      return copy;
    }
    const notes = Object.entries(copy).filter(
      ([name, value]) => name !== key && value !== Reflect.get(original, name),
    );
    const next: T =
      !notes.length && Reflect.get(group, key) === entries
        ? group
        : Object.assign(
            Object.create(Object.getPrototypeOf(group)),
            group,
            Object.fromEntries(notes),
            {
              [key]: entries,
            },
          );
    copies.set(group, { copy: next, original: { ...group } });
    return next;
  };
}
