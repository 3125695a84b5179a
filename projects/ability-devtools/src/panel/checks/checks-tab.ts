import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { AbilityOutcome } from 'ng-ability';
import type { CheckRow, SourceKind } from '../../recording/check-row';
import { deciderLabel } from '../../recording/labels';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { DecisionPath } from '../path/decision-path';
import { CheckList } from './check-list';

const OUTCOMES: readonly AbilityOutcome[] = [
  'allowed',
  'denied',
  'blocked',
  'unmatched',
  'pending',
  'failed',
];

/** The filters, the list of checks and the details of the selected one. */
@Component({
  selector: 'adt-checks-tab',
  imports: [CheckList, DecisionPath, Icon],
  templateUrl: './checks-tab.html',
  styleUrl: './checks-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChecksTab {
  protected readonly log = inject(INSPECTED).log;
  protected readonly simulation = inject(INSPECTED).simulation;
  protected readonly state = inject(PanelState);

  protected readonly all = computed(() => this.log.rows().reverse());

  readonly #found = computed(() => {
    const words = this.state.search().toLowerCase().split(/\s+/).filter(Boolean);
    const source = this.state.source();
    return this.all().filter(
      (row) => (!source || row.sourceKind === source) && mentions(row, words),
    );
  });

  protected readonly rows = computed(() => {
    const outcome = this.state.outcome();
    return outcome
      ? this.#found().filter((row) => row.answer.decision.outcome === outcome)
      : this.#found();
  });

  protected readonly outcomes = computed(() =>
    OUTCOMES.map((name) => ({
      name,
      count: this.#found().filter((row) => row.answer.decision.outcome === name).length,
    })),
  );

  // A copy, because rows change in place.
  protected readonly selected = computed(() => {
    this.log.version();
    const row = this.log.get(this.state.selectedKey() ?? '');
    return row && { ...row };
  });

  protected filterSource(kind: string): void {
    this.state.source.set(kind as SourceKind | '');
  }

  protected force({ question }: CheckRow, allowed: boolean): void {
    if (this.simulation.forcedAnswer(question) === allowed) {
      this.simulation.unforce(question.forceKey);
    } else {
      this.simulation.force(question, allowed);
    }
  }
}

function mentions({ question, source, answer, stale }: CheckRow, words: string[]): boolean {
  if (!words.length) {
    return true;
  }
  const { outcome, reason } = answer.decision;
  const text = [
    question.action,
    question.target,
    source,
    outcome,
    deciderLabel(answer),
    reason,
    answer.error,
    stale ? 'stale' : '',
  ]
    .join(' ')
    .toLowerCase();
  return words.every((word) => text.includes(word));
}
