import { afterNextRender, DestroyRef, ErrorHandler, inject, InjectionToken } from '@angular/core';
import { NG_VALUE_ACCESSOR } from '@angular/forms';
import { NgAbilityError } from 'ng-ability';
import { type Lock, type Refusal, refusalOf } from './unlockable-hosts';

/** A list of a thousand options is one mistake. */
const REPORTED = /* @__PURE__ */ new InjectionToken('reported hosts', {
  factory: () => new Set<string>(),
});

/**
 * Reports a host that cannot be locked, whatever the check says: its developer is usually allowed.
 */
export function refuseUnlockableHost(
  host: Node,
  selector: string,
  lock: () => Omit<Lock, 'isInWidget'>,
): void {
  const errorHandler = inject(ErrorHandler);
  const reported = inject(REPORTED);
  const destroyRef = inject(DestroyRef);
  const isInWidget = !!inject(NG_VALUE_ACCESSOR, { skipSelf: true, host: true, optional: true });
  const judge = (): void => {
    const refusal = refusalOf(host, { ...lock(), isInWidget });
    const message = refusal && refusalMessage(host, refusal).replaceAll('enableIfCan', selector);
    if (message && !reported.has(message)) {
      reported.add(message);
      errorHandler.handleError(new NgAbilityError('invalid-option', message));
    }
  };
  // After the render, since roles are host bindings, and the host's parents count too.
  afterNextRender(() => {
    judge();
    // A web component takes its role once it has loaded.
    const observer = new MutationObserver(judge);
    observer.observe(host, { attributeFilter: ['role'] });
    destroyRef.onDestroy(() => observer.disconnect());
  });
}

function refusalMessage(host: Node, { reason, fix }: Refusal): string {
  const name = host instanceof Element ? `<${host.localName}>` : '<ng-container> or <ng-template>';
  return `enableIfCan cannot lock this ${name}: ${reason}. ${fix}`;
}
