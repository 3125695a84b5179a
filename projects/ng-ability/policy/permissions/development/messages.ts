import { describeSubject } from '../../decision/development/describe';

/** Names shapes only, since the content is a user's. */
export function invalidNamesMessage(
  names: unknown,
  entry: readonly [key: string | number, value: unknown] | undefined,
): string {
  const shape = (value: unknown): string =>
    typeof value === 'object' ? `the type ${describeSubject(value)}` : `a ${typeof value}`;
  const [got, fix] = !entry
    ? [shape(names), typeof names === 'function' ? 'Call a signal.' : 'Convert it in names().']
    : typeof entry[0] === 'number'
      ? [`a list that holds ${shape(entry[1])}`, 'Map its members to their names.']
      : [`a map with ${shape(entry[1])} under '${entry[0]}'`, 'Its values must be true or false.'];
  return (
    `In permissionAbility(), names() gave ${got}. It must give an array or a Set of strings, a ` +
    `{ name: boolean } map, one string, or nothing. ${fix}`
  );
}
