import { type AbilityOutcome, ɵclassName } from 'ng-ability';
import type { Json } from '../snapshots/json';
import type { Answer, CheckRow, SourceKind } from './check-row';
import { matcherLabel } from './matcher-label';

export const LOG_FORMAT = 'ability-devtools/log';
export const LOG_VERSION = 1;

/** An answer in words. */
export interface LoggedAnswer {
  readonly outcome: AbilityOutcome;
  readonly ability?: string;
  readonly matcher?: string;
  readonly reason?: string;
  readonly error?: string;
  readonly simulated?: 'user' | 'forced';
  readonly user?: Json;
  readonly thing?: Json;
}

/** A row in the documented format. A change to its shape needs a new version. */
export interface LoggedCheck extends LoggedAnswer {
  readonly subject: string;
  readonly action: string;
  readonly previousOutcome?: AbilityOutcome;
  readonly count: number;
  readonly source: { readonly kind: SourceKind; readonly label: string };
  readonly scope: string;
  readonly stale?: true;
}

export function exportLog(rows: readonly CheckRow[], simulation: string | null): string {
  const checks = rows.map(loggedCheck);
  return JSON.stringify({ format: LOG_FORMAT, version: LOG_VERSION, simulation, checks }, null, 2);
}

export function loggedCheck(row: CheckRow): LoggedCheck {
  const callers = row.sites.length ? [...new Set(row.sites.flatMap(({ name }) => name ?? []))] : [];
  return {
    subject: row.question.target,
    action: row.question.action,
    previousOutcome: row.history[0]?.from.decision.outcome,
    count: row.count,
    source: {
      kind: row.sourceKind,
      label: callers.length ? `code in ${callers.join(', ')}` : row.source(),
    },
    scope: row.scope.name,
    stale: row.stale || undefined,
    ...loggedAnswer(row.answer),
  };
}

export function loggedAnswer({
  decision,
  reason,
  error,
  simulated,
  user,
  thing,
}: Answer): LoggedAnswer {
  const { outcome, ability, matcher } = decision;
  return {
    outcome,
    ability: ability && ɵclassName(ability),
    matcher: matcher === undefined ? undefined : matcherLabel(matcher),
    reason,
    error,
    simulated,
    user: user?.short,
    thing,
  };
}
