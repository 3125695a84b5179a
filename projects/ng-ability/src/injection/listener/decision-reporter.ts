import { inject, untracked } from '@angular/core';
import {
  type AbilityDecision,
  type DecisionRecord,
  ɵcurrentCheck as currentCheck,
  ɵfreshly as freshly,
  ɵrequiredFreshness as requiredFreshness,
} from 'ng-ability/policy';
import { sessionOf } from '../../session/user-session';
import { ABILITY_SCOPE, type AbilityScope } from '../ability-scope';
import type { CheckSource } from '../check-source';
import type { CheckArguments, DecisionObserver, ObservedSteps } from './decision-observer';

/** Picks the decisions that are worth a record, and passes those on. */
export class DecisionReporter implements DecisionObserver {
  /** By a source's owner, and by what it checked, the parts of the decision that was last reported. */
  readonly #reported = new WeakMap<object, Map<string, unknown[]>>();
  /** By the owner of a source that waits, the check that it is waiting for. */
  readonly #awaited = new WeakMap<object, CheckArguments>();

  constructor(readonly listen: (record: DecisionRecord) => void) {}

  checked(
    scope: AbilityScope,
    check: CheckArguments,
    decision: AbilityDecision,
    source: CheckSource | undefined,
  ): void {
    // A check that an ability makes in turn is part of that ability's answer.
    if (currentCheck() || scope.observer?.isMuted()) {
      return;
    }
    const willCheckAgain = decision.outcome === 'pending' && requiredFreshness() !== undefined;
    if (!willCheckAgain) {
      untracked(() => this.#report(scope, check, decision, source));
    } else if (source) {
      this.#awaited.set(source.owner, check);
    }
  }

  aroundGuard<S extends ObservedSteps>(steps: S): S {
    const scope = inject(ABILITY_SCOPE);
    const { call } = steps;
    const conclude: ObservedSteps['conclude'] = (decision, loaded) => {
      if (decision.outcome === 'pending') {
        if (!this.#awaited.has(call)) {
          // Without a user, the guard has made no check so far. This one shows what it would be.
          freshly(() => steps.check(loaded?.thing));
        }
        const check = this.#awaited.get(call);
        if (check) {
          untracked(() => this.#report(scope, check, decision, { kind: 'guard', owner: call }));
        }
      }
      return steps.conclude(decision, loaded);
    };
    return { ...steps, conclude };
  }

  #report(
    scope: AbilityScope,
    check: CheckArguments,
    decision: AbilityDecision,
    source: CheckSource | undefined,
  ): void {
    const session = sessionOf(scope);
    const [subject, action, thing] = check;
    const record = {
      subject,
      action,
      thing,
      user: session.user(),
      decision,
      source: source?.kind ?? 'code',
    };
    if (!source || this.#isNews(source.owner, record, session.key())) {
      this.listen(record);
    }
  }

  #isNews(owner: object, record: DecisionRecord, userKey: unknown): boolean {
    const { subject, action, thing, decision, source } = record;
    const { outcome, reason, params, ability } = decision;
    // A pipe may get a new object on every change detection.
    const things = source === 'pipe' ? [] : [subject, thing];
    const parts = [outcome, reason, ability, userKey, ...things];
    parts.push(...Object.values(params ?? {}).map(String));

    const checkKey = JSON.stringify([action, typeof subject === 'string' && subject]);
    const reported = this.#reported.get(owner) ?? new Map<string, unknown[]>();
    const last = reported.get(checkKey);
    this.#reported.set(owner, reported.set(checkKey, parts));
    return !last || parts.some((part, at) => !Object.is(part, last[at]));
  }
}
