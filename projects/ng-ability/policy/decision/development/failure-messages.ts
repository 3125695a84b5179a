import { NgAbilityError } from '../../definition/ng-ability-error';
import type { AbilityClass } from '../../definition/ability';
import { className, describeSubject } from './describe';

export function nonBooleanMessage(ability: AbilityClass | undefined, answer: unknown): string {
  const fix =
    answer instanceof Promise
      ? 'a promise. Abilities are synchronous: read the data from a signal, and return pending() while it loads.'
      : `a truthy ${typeof answer}. Only true allows, so return a boolean.`;
  return `${className(ability)}.can() returned ${fix}`;
}

export function cachedCheckMessage(ability: AbilityClass | undefined): string {
  return (
    `${className(ability)} reads a computed() that makes a check. Its answer is cached for the ` +
    "user of an outer scope, and this scope has another context. Call the service's can() " +
    'directly in can(), with no computed() around it.'
  );
}

/**
 * Adds one check to a cycle's message as the stack unwinds. Naming checks on the way out keeps
 * the way in free of bookkeeping.
 */
export function nameCycleStep(
  error: Error & { path?: string[] },
  subject: unknown,
  action: string | undefined,
  maxDepth: number,
): void {
  const path = (error.path = [`${describeSubject(subject)}:${action}`, ...(error.path ?? [])]);
  const repeat = path.findIndex((step, position) => path.indexOf(step) < position);
  error.message =
    `[ng-ability] Checks are nested more than ${maxDepth} deep, which counts as a cycle: ` +
    `${(repeat < 0 ? path : path.slice(0, repeat + 1)).join(' → ')}. ` +
    'Let one of them answer without asking again.';
}

/** Throws if a thing is a promise or an observable of one. */
export function refuseLateThing(thing: unknown): void {
  const has = (method: string): boolean =>
    method in Object(thing) && typeof (thing as never)[method] === 'function';
  if (has('then') || (has('lift') && has('subscribe'))) {
    throw new NgAbilityError(
      'invalid-option',
      'A check got a promise or an observable as its thing. Await the thing first, or use the async pipe.',
    );
  }
}
