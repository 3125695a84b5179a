/** Gives one object other members, and returns what takes them away again. */
export function override(target: object, members: Record<string, unknown>): () => void {
  const before = Object.getOwnPropertyDescriptors(target);
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  }
  return () =>
    Object.keys(members).forEach((name) =>
      Object.hasOwn(before, name)
        ? Object.defineProperty(target, name, before[name])
        : Reflect.deleteProperty(target, name),
    );
}

/** Runs `work` while an object has other members. */
export function withOverride(
  target: object,
  members: Record<string, unknown>,
  work: () => void,
): void {
  const undo = override(target, members);
  try {
    work();
  } finally {
    undo();
  }
}
