import {
  type AbilityDecision,
  type NgAbilityService,
  type ɵCheckSource as CheckSource,
  ɵdecide as decide,
} from 'ng-ability';
import {
  ɵisPlainObject as isPlainObject,
  ɵSIGNED_IN as SIGNED_IN,
  ɵwithoutCover as withoutCover,
  ɵcreateDecision as createDecision,
} from 'ng-ability/policy';
import { warnOfInvalidRule } from './development/invalid-rule';

/** What each part of a rule says when it is not met. */
const REASONS = { any: 'Needs one of ', all: 'Needs ', none: 'Not for holders of ' };

type Part = readonly [kind: keyof typeof REASONS, names: string[], reason?: string];

/** Decides a rule from one ordinary check for each of its names. */
export function decideRule(
  service: NgAbilityService,
  rule: unknown,
  source?: CheckSource,
): AbilityDecision {
  if (typeof rule === 'string' && rule) {
    return decide(service, 'permission', rule, undefined, source);
  }
  const parts = Object.entries(isPlainObject(rule) ? rule : { any: rule }).map(partOf);
  if (!parts.every((part) => !!part)) {
    const reason = ngDevMode && warnOfInvalidRule(service, rule);
    return createDecision('denied', { reason: reason || undefined });
  }

  /** The checks that gave no plain yes or no, in the parts that are not met. */
  const unclear: AbilityDecision[] = [];
  const reasons: string[] = [];
  let last: AbilityDecision | undefined;
  for (const [kind, names, reason] of parts) {
    const open: AbilityDecision[] = [];
    const wrong: string[] = [];
    const isMet = names.some((name) => {
      const check = (): AbilityDecision => (last = decideRule(service, name, source));
      const decision = kind === 'none' ? withoutCover(name, check) : check();
      if (!decision.allowed && decision.outcome !== 'denied') {
        open.push(decision);
      } else if (kind === 'none' && decision.error && name !== SIGNED_IN) {
        // The user failed to load, so nobody knows whether they have the name.
        open.push(createDecision('failed', { error: decision.error }, decision));
      } else if (decision.allowed === (kind === 'none')) {
        wrong.push(name);
      }
      return kind === 'any' && decision.allowed;
    });
    if (!isMet) {
      unclear.push(...open);
      if (wrong.length && !(kind === 'any' && open.length)) {
        reasons.push(
          reason ?? REASONS[kind === 'any' && !wrong[1] ? 'all' : kind] + wrong.join(', '),
        );
      }
    }
  }
  // A no settles it, whatever else is pending.
  return (
    unclear.find(({ outcome }) => outcome !== 'pending' || !reasons.length) ??
    createDecision(
      reasons.length ? 'denied' : 'allowed',
      {
        reason: reasons.join('; ') || undefined,
        error: reasons.length ? last?.error : undefined,
      },
      last,
    )
  );
}

function partOf([kind, value]: [string, unknown]): Part | false {
  if (kind === 'signedIn') {
    return (
      typeof value === 'boolean' &&
      (value ? ['all', [SIGNED_IN], 'Sign in first'] : ['none', [SIGNED_IN], 'Only for guests'])
    );
  }
  // Not flat(), which would skip the holes of a list.
  const names: unknown[] = Array.isArray(value) ? [...value] : [value];
  return (
    Object.hasOwn(REASONS, kind) &&
    names.length > 0 &&
    names.every((name) => typeof name === 'string' && name) && [kind as Part[0], names as string[]]
  );
}
