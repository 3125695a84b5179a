import { ɵclassName } from 'ng-ability';
import type { CheckRow } from './check-row';
import { matcherLabel } from './labels';

/** Writes the log in the documented format. A change to its shape needs a new version. */
export function exportLog(rows: readonly CheckRow[], simulation: string | null): string {
  const checks = rows.map(({ question, scope, answer, ...row }) => {
    const { outcome, ability, matcher, reason } = answer.decision;
    return {
      subject: question.target,
      action: question.action,
      outcome,
      previousOutcome: row.previous,
      count: row.count,
      source: { kind: row.sourceKind, label: row.source },
      scope: scope.name,
      ability: ability && ɵclassName(ability),
      matcher: matcher === undefined ? undefined : matcherLabel(matcher),
      reason: reason === undefined ? undefined : String(reason),
      error: answer.error,
      simulated: answer.simulated,
      stale: row.stale || undefined,
      user: answer.user,
      thing: answer.thing,
    };
  });
  return JSON.stringify(
    { format: 'ability-devtools/log', version: 1, simulation, checks },
    null,
    2,
  );
}
