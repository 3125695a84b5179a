import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import type { AbilityOutcome } from 'ng-ability';
import type { SourceKind } from '../../recording/check-row';
import { loggedCheck } from '../../recording/export-log';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { LoggedDetails } from '../log/logged-details';
import { OUTCOMES, readLog } from '../log/read-log';
import { PanelState } from '../panel-state';
import { CheckDetails } from './check-details';
import { CheckList } from './check-list';
import { type ListedCheck, mentions } from './listed-check';

/** The filters, the list of checks and the details of the selected one. */
@Component({
  selector: 'adt-checks-tab',
  imports: [CheckDetails, CheckList, Icon, LoggedDetails],
  templateUrl: './checks-tab.html',
  styleUrl: './checks-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ChecksTab {
  protected readonly log = inject(INSPECTED).log;
  protected readonly state = inject(PanelState);
  protected readonly problem = signal('');

  protected readonly all = computed((): ListedCheck[] => {
    const rows =
      this.state.file()?.checks.map((check, id) => ({ id, key: `${id}`, check })) ??
      this.log.rows().map((row) => ({
        id: row.id,
        key: row.key,
        gone: row.gone,
        usesServer: !!row.answer.server,
        check: loggedCheck(row),
      }));
    return rows.reverse();
  });

  readonly #found = computed(() => {
    const words = this.state.search().toLowerCase().split(/\s+/).filter(Boolean);
    const source = this.state.source();
    return this.all().filter(
      (row) => (!source || row.check.source.kind === source) && mentions(row, words),
    );
  });

  protected readonly rows = computed(() => {
    const outcome = this.state.outcome();
    return outcome ? this.#with(outcome) : this.#found();
  });

  protected readonly outcomes = computed(() =>
    OUTCOMES.map((name) => ({ name, count: this.#with(name).length })),
  );

  // A copy, because rows change in place.
  protected readonly selected = computed(() => {
    this.log.version();
    const row = this.log.get(this.state.selectedKey() ?? '');
    return row && { ...row };
  });

  protected readonly selectedInFile = computed(
    () => this.state.file()?.checks[Number(this.state.selectedKey() ?? NaN)],
  );

  protected filterSource(kind: string): void {
    this.state.source.set(kind as SourceKind | '');
  }

  protected async open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) {
      try {
        this.state.show(await readLog(file));
        this.problem.set('');
      } catch (error) {
        this.problem.set(`${file.name} cannot be opened. ${(error as Error).message}`);
      }
      // Or choosing the same file again would be no change.
      input.value = '';
    }
  }

  #with(outcome: AbilityOutcome): ListedCheck[] {
    return this.#found().filter((row) => row.check.outcome === outcome);
  }
}
