/** A copy of an object, of the same class, with one field changed. `undefined` removes the field. */
export function copyWith(original: object, key: string, value: unknown): object {
  const fields: PropertyDescriptorMap = Object.assign(
    Object.create(null),
    Object.getOwnPropertyDescriptors(original),
  );
  delete fields[key];
  if (value !== undefined) {
    fields[key] = { value, enumerable: true, writable: true, configurable: true };
  }
  return Object.create(Object.getPrototypeOf(original), { ...privateMembers(original), ...fields });
}

/** A copy has no `#private` fields, so a getter or a method that trips over one asks the original. */
function privateMembers(original: object): PropertyDescriptorMap {
  const members: PropertyDescriptorMap = {};
  const orOriginal = (member: (...args: unknown[]) => unknown) =>
    function (this: object, ...args: unknown[]): unknown {
      try {
        return member.apply(this, args);
      } catch {
        return member.apply(original, args);
      }
    };
  let prototype: object | null = Object.getPrototypeOf(original);
  for (
    ;
    prototype && Object.getPrototypeOf(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    for (const [name, { get, value }] of Object.entries(
      Object.getOwnPropertyDescriptors(prototype),
    )) {
      if (
        name !== 'constructor' &&
        !Object.hasOwn(members, name) &&
        (get || typeof value === 'function')
      ) {
        members[name] = get ? { get: orOriginal(get) } : { value: orOriginal(value) };
      }
    }
  }
  return members;
}
