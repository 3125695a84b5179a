import { inject, untracked } from '@angular/core';
import {
  type AbilityDecision,
  type AbilitySubject,
  type DecisionRecord,
  ɵfreshly as freshly,
  ɵrunning as running,
} from 'ng-ability/policy';
import type { AbilityAction } from '../../definition/ability-actions';
import { ABILITY_SCOPE } from '../ability-scope';
import type { NgAbilityService } from '../ng-ability.service';
import { whenDecided } from '../when-decided';
import type { Announce } from './service-tap';

type Check = [subject: AbilitySubject, action: AbilityAction, thing?: unknown];

/** Has a service report its checks, without those that abilities or listeners make in turn. */
export function tapService(
  service: NgAbilityService,
  listen: (record: DecisionRecord) => void,
  isHearing: () => boolean,
): Announce {
  const scope = inject(ABILITY_SCOPE);
  const explain: (...check: Check) => AbilityDecision = service.explain.bind(service);
  /** By asker and question, what was last reported. */
  const answers = new WeakMap<object, Map<unknown, unknown[]>>();
  let next: object | undefined;
  /** By a guard's call, the check that it is waiting for. */
  const waiting = new WeakMap<object, Check>();

  const isNews = (
    asker: object,
    { subject, action, thing, decision, source }: DecisionRecord,
  ): boolean => {
    const { outcome, reason, params, ability } = decision;
    // A pipe may get a new object on every change detection.
    const things = source === 'pipe' ? [] : [subject, thing];
    const answer = [
      outcome,
      reason,
      ability,
      scope.session.key(),
      ...things,
      ...Object.values(params ?? {}).map(String),
    ];
    const question = JSON.stringify([action, typeof subject === 'string' && subject]);
    const known = answers.get(asker) ?? new Map<unknown, unknown[]>();
    const last = known.get(question);
    answers.set(asker, known.set(question, answer));
    return !last || answer.some((part, at) => !Object.is(part, last[at]));
  };

  const report = (
    [subject, action, thing]: Check,
    decision: AbilityDecision,
    from?: object,
  ): void =>
    untracked(() => {
      const [source, asker] = askerOf(from);
      const record = { subject, action, thing, user: scope.session.user(), decision, source };
      if (!asker || isNews(asker, record)) {
        listen(record);
      }
    });

  const reporting = (...check: Check): AbilityDecision => {
    const from = next;
    next = undefined;
    const decision = explain(...check);
    if (running.depth || isHearing() || (ngDevMode && scope.wasQuiet)) {
      return decision;
    }
    if (decision.outcome === 'pending' && running.freshSince !== undefined) {
      waiting.set(askerOf(from)[1] ?? {}, check);
    } else {
      report(check, decision, from);
    }
    return decision;
  };

  Object.assign(service, {
    explain: reporting,
    can: (...check: Check) => service.explain(...check).allowed,
    whenDecided: (...check: Check) =>
      new Promise((resolve) => {
        const done = (decision: AbilityDecision): void => (
          report(check, decision),
          resolve(decision)
        );
        untracked(() => whenDecided(scope.injector, () => explain(...check), done));
      }),
  });

  return (asker, end, ask) => {
    next = end ? undefined : (asker ?? next);
    if (end?.outcome === 'pending') {
      // Without a user, the guard has made no check so far.
      if (!waiting.has(asker!)) {
        freshly(() => ask!(undefined));
      }
      const check = waiting.get(asker!);
      if (check) {
        report(check, end, asker!);
      }
    }
  };
}

/** The kind of an asker, and what stays the same from one of its checks to the next. */
function askerOf(from: object | undefined): [DecisionRecord['source'], object?] {
  if (!from) {
    return ['code'];
  }
  if (ngDevMode && 'kind' in from) {
    const { kind, call } = from as { kind: DecisionRecord['source']; call?: object };
    // RouteAccess asks in the name of a guard, but without a call of one.
    return kind !== 'guard' ? [kind, from] : call ? [kind, call] : ['code'];
  }
  return ['transform' in from ? 'pipe' : 'config' in from ? 'guard' : 'directive', from];
}
