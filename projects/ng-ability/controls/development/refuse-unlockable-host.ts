import { afterNextRender, ErrorHandler, inject, InjectionToken } from '@angular/core';
import { NgAbilityError } from 'ng-ability';
import { type Lock, type Refusal, refusalOf } from './unlockable-hosts';

/** A list of a thousand options is one mistake. */
const REPORTED = /* @__PURE__ */ new InjectionToken('reported hosts', {
  factory: () => new Set<string>(),
});

/**
 * Reports a host that cannot be locked, whatever the check says: its developer is usually allowed.
 */
export function refuseUnlockableHost(host: Node, lock: () => Lock): void {
  const errorHandler = inject(ErrorHandler);
  const reported = inject(REPORTED);
  // After the render, since roles are host bindings, and the host's parents count too.
  afterNextRender(() => {
    const refusal = refusalOf(host, lock());
    const message = refusal && refusalMessage(host, refusal);
    if (message && !reported.has(message)) {
      reported.add(message);
      errorHandler.handleError(new NgAbilityError('invalid-option', message));
    }
  });
}

function refusalMessage(host: Node, { reason, fix }: Refusal): string {
  const name = host instanceof Element ? `<${host.localName}>` : '<ng-container> or <ng-template>';
  return `enableIfCan cannot lock this ${name}: ${reason}. ${fix}`;
}
