import { ChangeDetectionStrategy, Component, computed, DestroyRef, inject } from '@angular/core';
import type { AbilityOutcome } from 'ng-ability';
import { loggedCheck } from '../../recording/export-log';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { LoggedDetails } from '../log/logged-details';
import { PanelState } from '../panel-state';
import { DecisionPath } from '../path/decision-path';
import { CheckDetails } from './check-details';
import { CheckList } from './check-list';
import { countOutcomes, foldChecks } from './fold-checks';
import { LastRefusal } from './last-refusal';
import { isExactly, type ListedCheck, mentions } from './listed-check';

/** The last refusal, the filters, the list of checks and the details of the selected one. */
@Component({
  selector: 'adt-checks-tab',
  imports: [CheckDetails, CheckList, DecisionPath, Icon, LastRefusal, LoggedDetails],
  templateUrl: './checks-tab.html',
  styleUrl: './checks-tab.css',
  host: { '(keydown.escape)': 'endPicking($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChecksTab {
  protected readonly inspector = inject(INSPECTED);
  protected readonly log = this.inspector.log;
  protected readonly settings = this.inspector.settings;
  protected readonly state = inject(PanelState);

  /** The latest first. */
  protected readonly all = computed(
    (): ListedCheck[] =>
      this.state
        .file()
        ?.checks.map((check, id) => ({ id, key: `${id}`, check }))
        .reverse() ??
      this.log
        .rows()
        .sort((a, b) => b.order - a.order)
        .map((row) => ({
          id: row.id,
          key: row.key,
          check: loggedCheck(row),
        })),
  );

  readonly #words = computed(() => this.state.search().toLowerCase().split(/\s+/).filter(Boolean));

  readonly #found = computed(() => {
    const words = this.#words();
    return words.length ? this.all().filter((row) => mentions(row, words)) : this.all();
  });

  readonly #present = computed(() => this.#found().filter(({ check }) => !check.gone));
  readonly #shown = computed(() => (this.state.showsGone() ? this.#found() : this.#present()));

  protected readonly goneCount = computed(() => this.#found().length - this.#present().length);
  protected readonly outcomes = computed(() => countOutcomes(this.#shown()));

  protected readonly lines = computed(() => {
    const { outcome, unfolded, selectedKey } = this.state;
    const [words, wanted] = [this.#words(), outcome()];
    const rows = wanted
      ? this.#shown().filter(({ check }) => check.outcome === wanted)
      : this.#shown();
    const exact = new Set(words.length ? rows.filter((row) => isExactly(row, words)) : []);
    const others = exact.size ? rows.filter((row) => !exact.has(row)) : rows;
    return [
      ...foldChecks([...exact], unfolded(), selectedKey(), 'exact'),
      ...foldChecks(others, unfolded(), selectedKey()),
    ];
  });

  // A copy, because rows change in place.
  protected readonly selected = computed(() => {
    this.log.version();
    const row = this.log.get(this.state.selectedKey() ?? '');
    return row && { ...row };
  });

  protected readonly selectedInFile = computed(
    () => this.state.file()?.checks[Number(this.state.selectedKey() ?? NaN)],
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.state.isPicking.set(false));
  }

  protected filterOutcome(outcome: string): void {
    this.state.outcome.set((outcome as AbilityOutcome) || null);
  }

  protected endPicking(event: Event): void {
    if (this.state.isPicking()) {
      // Or the panel would close too.
      event.stopPropagation();
      this.state.isPicking.set(false);
    }
  }
}
