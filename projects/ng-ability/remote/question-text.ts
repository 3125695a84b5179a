import { NgAbilityError } from 'ng-ability/policy';

/** A question as JSON with sorted keys. What JSON would lose is refused: two questions would be one. */
export function questionText(value: unknown): string {
  if (
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    value === null ||
    Number.isFinite(value)
  ) {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) {
    return `[${Array.from(value, questionText).join()}]`;
  }
  const fields = value as Record<string, unknown> & { toJSON?: () => unknown };
  if (typeof fields?.toJSON === 'function') {
    return questionText(fields.toJSON());
  }
  if (
    typeof value !== 'object' ||
    Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype)
  ) {
    throw new NgAbilityError(
      'invalid-option',
      ngDevMode &&
        'A question for remoteAnswers() must be JSON: plain objects, arrays, strings, finite ' +
          'numbers, booleans and null. Pass the ids of things, not the things.',
    );
  }
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => `${JSON.stringify(key)}:${questionText(fields[key])}`)
    .join()}}`;
}
