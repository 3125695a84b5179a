import { DestroyRef, inject, untracked } from '@angular/core';
import type { Inspector } from '../../inspector';
import { flagGoneRows } from '../../recording/gone-rows';
import { INSPECTED } from '../inspected';

const DELAY = 250;

/**
 * Flags the rows of directives that are gone, or show an answer which the abilities no longer give.
 * It looks after the app has rendered, never on a clock, so that an idle app stays idle.
 */
export function watchForStaleDirectives(): void {
  const inspector = inject(INSPECTED);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const schedule = (includeFresh = false): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      flagGoneRows(inspector);
      flagStaleRows(inspector, includeFresh);
    }, DELAY);
  };

  untracked(() => flagGoneRows(inspector));
  schedule(true);
  inspector.renderListeners.add(schedule);
  inject(DestroyRef).onDestroy(() => {
    inspector.renderListeners.delete(schedule);
    clearTimeout(timer);
  });
}

function flagStaleRows({ directives, recorder, log }: Inspector, includeFresh: boolean): void {
  const stale = new Set<string>();
  // A directive that checked during the latest render has had no chance to go stale.
  for (const [source, record] of directives.onPage(
    (it) => includeFresh || it.render < directives.renders - 1,
  )) {
    if (source.current().allowed !== recorder.muted(() => source.recheck()).allowed) {
      record.rowKeys.forEach((key) => stale.add(key));
    }
  }
  for (const row of log.rows()) {
    if (row.stale !== stale.has(row.key)) {
      row.stale = stale.has(row.key);
      log.publish();
    }
  }
}
