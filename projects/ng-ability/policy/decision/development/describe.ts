import { isDecorated } from '../../definition/ability-for';
import type { AbilityDecision } from '../ability-decision';

// The form that TypeScript gives a decorated class. Its name shows whether the bundler numbers them.
const DecoratedForm = class DecoratedForm {};

/**
 * A class's name as written. Development bundles turn `Session` into `_Session`, and a decorated
 * `TenantGate` into `TenantGate2`.
 */
export function className(type: { name: string } | undefined): string {
  const name = type?.name.replace(/^_(?=[A-Z])/, '') || '(anonymous)';
  return type && isDecorated(type) && /\d$/.test(DecoratedForm.name)
    ? name.replace(/[2-9]$/, '')
    : name;
}

/** Names a check's first argument by its key or its type, never by its content. */
export function describeSubject(subject: unknown): string {
  if (typeof subject === 'function') {
    return className(subject);
  }
  if (typeof subject !== 'object' || subject === null) {
    return String(subject);
  }
  try {
    const typename: unknown = Object.getOwnPropertyDescriptor(subject, '__typename')?.value;
    return typeof typename === 'string'
      ? typename
      : className(Object.getPrototypeOf(subject)?.constructor ?? Object);
  } catch {
    return 'Object';
  }
}

/** Shows what was passed as an action. Any other object may be the app's data, so it has keys only. */
export function describeAction(action: unknown, depth = 0): string {
  if (typeof action === 'string') {
    return `'${action}'`;
  }
  if (typeof action !== 'object' || action === null) {
    return typeof action === 'function' ? 'a function' : String(action);
  }
  if (depth > 2) {
    return '…';
  }
  if (Array.isArray(action)) {
    return `[${action.map((member) => describeAction(member, depth + 1)).join(', ')}]`;
  }
  const entries = Object.keys(action).map((key) =>
    key === 'any' || key === 'all'
      ? `${key}: ${describeAction(Reflect.get(action, key), depth + 1)}`
      : `${key}: …`,
  );
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}

/** Says in a few words who decided, and why. */
export function describeDecision({ outcome, ability, reason }: AbilityDecision): string {
  return `${outcome}${ability ? ` by ${className(ability)}` : ''}${reason ? ` (${reason})` : ''}.`;
}
