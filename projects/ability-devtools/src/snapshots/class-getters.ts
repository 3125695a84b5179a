/** The names of the getters that an object has from its classes. */
export function classGetters(value: object): string[] {
  const names = new Set<string>();
  let prototype: object | null = Object.getPrototypeOf(value);
  // The last prototype is Object's, of this realm or another.
  for (
    ;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (isGetter(prototype, name) && !Object.hasOwn(value, name)) {
        names.add(name);
      }
    }
  }
  return [...names];
}

export function isGetter(value: object, key: string): boolean {
  return !!Object.getOwnPropertyDescriptor(value, key)?.get;
}
