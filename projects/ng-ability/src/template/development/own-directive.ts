// What a development build reads of an app's own directive.
import type { OnChanges } from '@angular/core';
import { NgAbilityError, ɵclassName as className } from 'ng-ability/policy';
import { warnIn } from '../../development/development-warnings';
import type { NgAbilityService } from '../../injection/ng-ability.service';

/** The name under which the inspector lists a directive. No public API gives a directive's selector. */
export function selectorOf(directive: object): string {
  const type = directive.constructor as { name: string; ɵdir?: { selectors?: unknown[][] } };
  const attribute = type.ɵdir?.selectors?.[0]?.[1];
  return typeof attribute === 'string' ? attribute : className(type);
}

/**
 * Makes a subclass's `ngOnChanges` throw if it does not call the inherited one, since the directive
 * would go by its first inputs for ever. Angular looks the hook up on the instance at each call.
 *
 * @param lastSeen - Gives the changes that the inherited hook got last.
 */
export function assertChangesAreSeen(directive: OnChanges, lastSeen: () => unknown): void {
  const hook = directive.ngOnChanges;
  directive.ngOnChanges = (changes) => {
    const before = lastSeen();
    hook.call(directive, changes);
    if (lastSeen() === before) {
      throw new NgAbilityError(
        'invalid-option',
        `${className(directive.constructor)} overrides ngOnChanges(), so it would not check again ` +
          'when an input changes. Call super.ngOnChanges(changes) there.',
      );
    }
  };
}

export function warnOfOtherResult(
  service: NgAbilityService,
  directive: object,
  result: unknown,
): void {
  const what = 'then' in Object(result) ? 'a promise' : `a value of type ${typeof result}`;
  warnIn(
    service,
    `check() of ${className(directive.constructor)} gave ${what}, so its content stays hidden. ` +
      'Return true, false or a decision, and read what is loaded later from a signal.',
  );
}
