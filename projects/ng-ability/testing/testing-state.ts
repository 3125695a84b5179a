import { signal, type WritableSignal } from '@angular/core';
import type { AbilityDecision, ɵAbilityHook, ɵObservedCheck } from 'ng-ability';
import { ɵcreateDecision, type ɵUserContext } from 'ng-ability/policy';

/** What answers the checks that are not stubbed: a blanket answer, or the real abilities. */
export type AbilityTestingMode = 'allow' | 'deny' | 'real';

/** Narrows a stub, and gives its denial a reason. */
export interface AbilityStub {
  /** Only checks on this very thing. */
  readonly thing?: unknown;
  /** The `reason` of the denial. */
  readonly reason?: string;
}

/** One check that was made. Each member of `{ any }` or `{ all }` that was checked is one. */
export interface RecordedCheck {
  /** The check's first argument. */
  readonly subject: unknown;
  readonly action: string | undefined;
  /** The check's third argument. */
  readonly thing: unknown;
  readonly decision: AbilityDecision;
}

export interface Stub extends AbilityStub {
  readonly subject: unknown;
  readonly action: string | undefined;
  readonly outcome: 'allowed' | 'denied' | 'pending';
}

/** Stands in for the context, and answers checks ahead of the evaluator. */
export class TestingState implements ɵAbilityHook {
  readonly stubs = signal<readonly Stub[]>([]);
  readonly mode: WritableSignal<AbilityTestingMode>;
  readonly user: WritableSignal<unknown>;
  readonly ready: WritableSignal<boolean>;
  checks: RecordedCheck[] = [];

  constructor(mode: AbilityTestingMode, user: unknown, ready: boolean) {
    this.mode = signal(mode);
    this.user = signal(user);
    this.ready = signal(ready);
  }

  context(): ɵUserContext {
    return {
      abilityContext: this.user,
      abilityContextReady: this.ready,
      standsIn: () => this.user() !== null,
    };
  }

  check(check: ɵObservedCheck, next: () => AbilityDecision): AbilityDecision {
    const { subject, action, thing } = check;
    // What could never be allowed in the app is not allowed in a test either.
    const isAnswerable = this.ready() && subject !== null && subject !== undefined && !!action;
    const decision = (isAnswerable && this.#stubbed(check)) || next();
    this.checks.push({ subject, action, thing, decision });
    return decision;
  }

  #stubbed(check: ɵObservedCheck): AbilityDecision | undefined {
    const stub = this.stubs().find((it) => covers(it, check));
    if (!stub && this.mode() === 'real') {
      return undefined;
    }
    const outcome = stub?.outcome ?? (this.mode() === 'allow' ? 'allowed' : 'denied');
    return ɵcreateDecision(outcome, { reason: outcome === 'denied' ? stub?.reason : undefined });
  }
}

function covers(stub: Stub, { subject, action, thing }: ɵObservedCheck): boolean {
  const isInstance =
    typeof stub.subject === 'function' &&
    !!stub.subject.prototype &&
    (typeof subject === 'function' ? subject.prototype : subject) instanceof stub.subject;
  return (
    (stub.subject === subject || isInstance) &&
    (stub.action === undefined || stub.action === action) &&
    (stub.thing === undefined || stub.thing === (thing ?? subject))
  );
}
