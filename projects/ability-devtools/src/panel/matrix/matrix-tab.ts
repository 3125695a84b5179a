import { Clipboard } from '@angular/cdk/clipboard';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import type { CheckRow } from '../../recording/check-row';
import { inquiryOf } from '../../recording/prober';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { DecisionPath } from '../path/decision-path';
import { viewersOf } from '../viewers';
import { distinctChecks, matrixKey, type MatrixRow, targetLabel, toMarkdown } from './matrix';

/** Each row on screen runs once per persona whenever one of them may have changed. */
const MAX_SHOWN = 100;

/**
 * The real user and the personas against the checks seen so far.
 *
 * If an ability reads a `computed` that makes a check, the Matrix and Ask run that `computed` again
 * for each persona, and then for the real user. Effects and linked signals that read the same one
 * run again too.
 */
@Component({
  selector: 'adt-matrix-tab',
  imports: [DecisionPath],
  templateUrl: './matrix-tab.html',
  styleUrl: './matrix-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MatrixTab {
  readonly #inspector = inject(INSPECTED);
  readonly #clipboard = inject(Clipboard);

  readonly #viewers = viewersOf(this.#inspector);

  protected readonly personas = this.#viewers.map(({ name }) => name);
  protected readonly search = inject(PanelState).matrixSearch;
  protected readonly status = signal('');
  protected readonly rows = signal<readonly MatrixRow[]>([]);
  protected readonly selection = signal<{ key: string; column: number } | null>(null);

  protected readonly checks = computed(() => {
    const search = this.search().trim().toLowerCase();
    return distinctChecks(this.#inspector.log.rows()).filter((row) =>
      `${targetLabel(row)} ${row.question.action}`.toLowerCase().includes(search),
    );
  });

  // A mere repeat is no change: a probe may make the app check again, which would start the next.
  readonly #shown = computed(
    () =>
      this.checks()
        .slice(0, MAX_SHOWN)
        .map((row) => ({ ...row })),
    {
      equal: (one, other) =>
        one.length === other.length && one.every((row, at) => isUnchanged(row, other[at])),
    },
  );

  protected readonly selected = computed(() => {
    const selection = this.selection();
    const cell = this.rows().find(({ key }) => key === selection?.key)?.cells[selection!.column];
    return cell && { cell, persona: this.personas[selection!.column] };
  });

  constructor() {
    // An effect, because probing writes a signal.
    effect(() => this.rows.set(this.#run(this.#shown())));
  }

  protected copy(): void {
    const rows = this.#run(this.checks());
    const isCopied = this.#clipboard.copy(toMarkdown(this.personas, rows));
    this.status.set(isCopied ? `Copied ${rows.length} rows.` : 'The browser refused to copy.');
  }

  #run(checks: readonly CheckRow[]): MatrixRow[] {
    const { prober } = this.#inspector;
    return checks.map((check) => ({
      key: matrixKey(check),
      target: targetLabel(check),
      action: check.question.action,
      cells: this.#viewers.map(({ viewer }) => {
        const inquiry = inquiryOf(check);
        return inquiry && prober.probe(inquiry, viewer);
      }),
    }));
  }
}

function isUnchanged(one: CheckRow, other: CheckRow): boolean {
  return (
    one.id === other.id && one.history === other.history && one.answer.thing === other.answer.thing
  );
}
