import {
  ɵclassName,
  ɵisPredicate,
  type ɵMatcherIndex,
  type ɵRegistration,
} from 'ng-ability/policy';
import type { Inspector } from '../../inspector';
import type { ScopeInfo } from '../../recording/check-row';
import { matcherLabel } from '../../recording/matcher-label';
import { findOwnAbility, indexOf } from '../../recording/scope-index';

export interface AbilitySummary {
  readonly name: string;
  readonly isGatekeeper: boolean;
  readonly hits: number;
  readonly matchers: readonly { label: string; hits: number }[];
  readonly shadows: readonly string[];
}

export interface ScopeSummary {
  readonly id: number;
  readonly name: string;
  readonly parent: string | undefined;
  /** Absent if the scope's abilities cannot be created. */
  readonly abilities: readonly AbilitySummary[] | undefined;
}

export function summarizeScopes({ scopes, rows: { hits } }: Inspector): ScopeSummary[] {
  const all = scopes.ofTheApp();
  return all.map((info) => {
    const index = indexOf(info);
    const registrations = index?.registrations ?? [];
    const abilities = [...new Set(registrations.map(({ ability }) => ability))].map((ability) => {
      const own = registrations.filter((it) => it.ability === ability);
      const matched = own.filter(({ no }) => no.matcher !== undefined);
      return {
        name: ɵclassName(own[0].no.ability),
        isGatekeeper: !matched.length,
        hits: own.reduce((sum, it) => sum + (hits.get(it)?.count ?? 0), 0),
        matchers: matched.map((it) => ({
          label: matcherLabel(it.no.matcher!),
          hits: hits.get(it)?.count ?? 0,
        })),
        shadows: matched.flatMap((it) => shadowsOf(it, info, all)),
      };
    });
    return {
      id: info.id,
      name: info.name,
      parent: all.find(({ scope }) => scope === info.scope.parent)?.name,
      abilities: index && abilities.sort((a, b) => Number(b.isGatekeeper) - Number(a.isGatekeeper)),
    };
  });
}

/** Where another ability takes a matcher's checks: in its own scope, or in one below. */
function shadowsOf(
  registration: ɵRegistration,
  home: ScopeInfo,
  scopes: readonly ScopeInfo[],
): string[] {
  return scopes.flatMap((info) => {
    const index = isWithin(info, home) && indexOf(info);
    const winner = index && winnerIn(index, registration);
    if (!winner || winner.ability === registration.ability) {
      return [];
    }
    const where = info === home ? '' : ` in ${info.name}`;
    return `${matcherLabel(registration.no.matcher!)} is shadowed by ${ɵclassName(winner.no.ability)}${where}`;
  });
}

function winnerIn(index: ɵMatcherIndex, registration: ɵRegistration): ɵRegistration | undefined {
  const matcher = registration.no.matcher!;
  if (!ɵisPredicate(matcher)) {
    return findOwnAbility(index, matcher);
  }
  // What predicates accept cannot be compared, but the same one, or a catch-all, is sure to win.
  return index.predicates.find(
    (other) =>
      other.no.matcher === matcher ||
      (other.no.matcher!.length === 0 &&
        findOwnAbility({ ...index, predicates: [other] }, Object.create(null))),
  );
}

function isWithin({ scope }: ScopeInfo, ancestor: ScopeInfo): boolean {
  let current: typeof scope | null = scope;
  while (current && current !== ancestor.scope) {
    current = current.parent;
  }
  return !!current;
}
