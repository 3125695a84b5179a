// Tells the rows that stand for the present from those that only tell of the past.
import { untracked } from '@angular/core';
import { isSameJson } from '../snapshots/json';
import { LONG, type Snapshots } from '../snapshots/snapshots';
import type { CheckLog } from './check-log';
import type { CheckRow, UserCopy } from './check-row';
import type { Navigations } from './navigations';
import type { SourceRegistry } from './source-registry';

interface Recording {
  readonly directives: SourceRegistry;
  readonly log: CheckLog;
  readonly navigations: Navigations;
  readonly snapshots: Snapshots;
}

/** A row is gone if nothing on the present page asks it, or if its answer was for another user. */
export function flagGoneRows({ directives, log, navigations, snapshots }: Recording): void {
  const current = directives.currentRowKeys();
  const isOfThisPage = (row: CheckRow): boolean =>
    row.sourceKind === 'directive' || row.sourceKind === 'pipe'
      ? current.has(row.key)
      : row.seen > navigations.pageStart;

  // Many rows share one copy of the user, which is then compared once.
  const compared = new Map<UserCopy, { user: unknown; isSame: boolean }>();
  const isForThisUser = (row: CheckRow): boolean => {
    const [copy, user] = [row.answer.user, presentUserOf(row)];
    if (!copy || copy.ref.deref() === user) {
      return true;
    }
    if (compared.get(copy)?.user !== user) {
      compared.set(copy, { user, isSame: isSameJson(copy.long, snapshots.take(user, LONG)) });
    }
    return compared.get(copy)!.isSame;
  };

  for (const row of log.rows()) {
    // A paused log is kept as it was, to be read.
    const isGone = !isOfThisPage(row) || (!log.paused() && !isForThisUser(row));
    if (row.gone !== isGone) {
      row.gone = isGone;
      log.publish();
    }
  }
}

function presentUserOf({ scope }: CheckRow): unknown {
  try {
    return untracked(() => scope.scope.context().abilityContext()) ?? null;
  } catch {
    // The checks of that scope show the failure.
    return null;
  }
}
