import {
  type AbilityDecision,
  type NgAbilityService,
  type ɵCheckSource as CheckSource,
  ɵdecide as decide,
} from 'ng-ability';
import { ɵDENIED as DENIED, ɵcreateDecision as createDecision } from 'ng-ability/policy';
import type { Inquiry } from './inquiry';
import { asking } from './names.ability';

export type Names = string | readonly string[] | null | undefined;

export interface Rule {
  readonly only?: Names;
  readonly except?: Names;
  /** `only` needs each of its names, not just one. */
  readonly needsAll?: boolean;
  /** Whether an app's own `hasPermission` gets lists. By default it does for a part that is one. */
  readonly inLists?: boolean;
}

/** A decision, and what in the rule led to it. */
export interface Verdict {
  readonly decision: AbilityDecision;
  readonly part: 'only' | 'except';
  /** The name that denied. */
  readonly name?: string;
}

const NO_CONDITION: Verdict = { decision: /* @__PURE__ */ createDecision('allowed'), part: 'only' };

const NO_NAMES: readonly string[] = [];

export function listOf(names: Names): readonly string[] {
  return Array.isArray(names) ? names : names ? [names as string] : NO_NAMES;
}

/**
 * Decides a rule from one ordinary check for each name. An empty part is no condition.
 *
 * @param inquiry - Without one, the ability uses its own injector's services.
 */
export function judge(
  service: NgAbilityService,
  { only, except, needsAll, inLists }: Rule,
  inquiry: Inquiry | undefined,
  source?: CheckSource,
): Verdict {
  if (only && typeof only === 'string' && !except) {
    // The usual rule, without the lists.
    return { decision: ask(service, only, !!inLists, inquiry, source), part: 'only', name: only };
  }
  const load = inquiry?.loads();
  let unclear: Verdict | undefined;
  for (const name of listOf(except)) {
    const decision = ask(service, name, inLists ?? Array.isArray(except), inquiry, source);
    if (decision.allowed) {
      const reason = `Not for holders of ${name}`;
      return {
        decision: createDecision('denied', {
          ability: decision.ability,
          matcher: decision.matcher,
          reason,
        }),
        part: 'except',
        name,
      };
    }
    // Only a plain no passes: not a wait, a veto or a failure.
    if (decision.outcome !== 'denied' && unclear?.decision.outcome !== 'pending') {
      unclear = { decision, part: 'except', name };
    }
  }
  if (unclear) {
    return unclear;
  }

  let last = NO_CONDITION;
  for (const name of listOf(only)) {
    const decision = ask(service, name, inLists ?? Array.isArray(only), inquiry, source);
    last = { decision, part: 'only', name };
    if (decision.outcome === 'pending') {
      unclear = last;
    } else if (decision.allowed === !needsAll) {
      // A validation function that has changed a store may have outdated the names before it.
      return unclear && inquiry?.loads() !== load ? unclear : last;
    }
  }
  return unclear ?? last;
}

function ask(
  service: NgAbilityService,
  given: string,
  inList: boolean,
  inquiry: Inquiry | undefined,
  source: CheckSource | undefined,
): AbilityDecision {
  const { name: outerName, inList: outerInList, inquiry: outerInquiry } = asking;
  // A number from an enum is a name too.
  const name = (asking.name = `${given}`);
  asking.inList = inList;
  asking.inquiry = inquiry;
  try {
    return name ? decide(service, 'permission', name, undefined, source) : DENIED;
  } finally {
    asking.name = outerName;
    asking.inList = outerInList;
    asking.inquiry = outerInquiry;
  }
}
