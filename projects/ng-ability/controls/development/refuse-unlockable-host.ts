import { afterNextRender, ErrorHandler, inject, InjectionToken } from '@angular/core';
import { NgAbilityError } from 'ng-ability';
import { type Refusal, refusalOf } from './unlockable-hosts';

/** A list of a thousand options is one mistake. */
const REPORTED = /* @__PURE__ */ new InjectionToken('reported hosts', {
  factory: () => new Set<string>(),
});

/**
 * Reports a host that cannot be locked, whatever the check says: its developer is usually allowed.
 *
 * @param isBound - Whether a form binding disables the host.
 */
export function refuseUnlockableHost(host: Node, isBound: () => boolean): void {
  const errorHandler = inject(ErrorHandler);
  const reported = inject(REPORTED);
  // After the render, since roles are host bindings, and the host's parents count too.
  afterNextRender(() => {
    const refusal = isBound() ? undefined : refusalOf(host);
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
