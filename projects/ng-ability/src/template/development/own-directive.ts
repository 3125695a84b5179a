// What a development build reads of an app's own directive.
import type { OnChanges } from '@angular/core';
import { NgAbilityError, ɵclassName as className } from 'ng-ability/policy';

/** The name under which the inspector lists a directive. No public API gives a directive's selector. */
export function selectorOf(directive: object): string {
  const type = directive.constructor as { name: string; ɵdir?: { selectors?: unknown[][] } };
  const attribute = type.ɵdir?.selectors?.[0]?.[1];
  return typeof attribute === 'string' ? attribute : className(type);
}

/** Throws if a subclass has replaced `ngOnChanges`, and does not call it. It would go by its first inputs for ever. */
export function assertChangesAreSeen(directive: OnChanges, inherited: unknown): void {
  if (directive.ngOnChanges !== inherited) {
    throw new NgAbilityError(
      'invalid-option',
      `${className(directive.constructor)} overrides ngOnChanges(), so it would not check again ` +
        'when an input changes. Call super.ngOnChanges(changes) there.',
    );
  }
}
