import type { AbilityOutcome } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Json } from '../snapshots/json';
import { describeCallSite } from './call-site';
import type { Answer, Cause, CheckRow, ScopeInfo, SourceKind } from './check-row';
import { type LoggedPath, loggedPath } from './logged-path';
import { matcherLabel } from './matcher-label';

export const LOG_FORMAT = 'ability-devtools/log';
export const LOG_VERSION = 3;

/** An answer in words. */
export interface LoggedAnswer {
  readonly outcome: AbilityOutcome;
  readonly ability?: string;
  readonly matcher?: string;
  readonly reason?: string;
  readonly error?: string;
  readonly cause?: Cause;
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
  /** These are absent in version 1. The time is in milliseconds since 1970. */
  readonly at?: number;
  readonly gone?: true;
  readonly path?: LoggedPath;
  /** Whether a server answers it. Absent before version 3. */
  readonly server?: true;
}

export function exportLog(
  rows: readonly CheckRow[],
  scopes: readonly ScopeInfo[],
  simulation: string | null,
): string {
  const checks = rows.map((row) => ({ ...loggedCheck(row), path: loggedPath(row, scopes) }));
  return JSON.stringify({ format: LOG_FORMAT, version: LOG_VERSION, simulation, checks }, null, 2);
}

/** Without its path, which a list does not need. */
export function loggedCheck(row: CheckRow): LoggedCheck {
  const callers = row.sites.length
    ? [...new Set(row.sites.flatMap((site) => describeCallSite(site) ?? []))]
    : [];
  const change = row.history[0];
  // The end of a simulation is no change in the app.
  const isReal = change && (!change.from.simulated || change.to.simulated);
  return {
    subject: row.question.target,
    action: row.question.action,
    previousOutcome: isReal ? change.from.decision.outcome : undefined,
    count: row.count,
    source: {
      kind: row.sourceKind,
      label: callers.length ? `code in ${callers.join(', ')}` : row.source(),
    },
    scope: row.scope.name,
    stale: row.stale || undefined,
    at: row.at,
    gone: row.gone || undefined,
    server: row.answer.server && true,
    ...loggedAnswer(row.answer),
  };
}

export function loggedAnswer({
  decision,
  reason,
  error,
  cause,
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
    cause,
    simulated,
    user: user?.short,
    thing,
  };
}
