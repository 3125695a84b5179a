import { Clipboard } from '@angular/cdk/clipboard';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
} from '@angular/core';
import { describeCallSite } from '../../recording/call-site';
import type { CheckRow } from '../../recording/check-row';
import { loggedCheck } from '../../recording/export-log';
import { writeSpec } from '../as-test/write-spec';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { DecisionPath } from '../path/decision-path';
import { describeHistory } from './describe-history';

/** One row of the running app: its decision, its history, and what can be done with it. */
@Component({
  selector: 'adt-check-details',
  imports: [DecisionPath],
  templateUrl: './check-details.html',
  styleUrl: './check-details.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckDetails {
  readonly row = input.required<CheckRow>();
  readonly closed = output();

  readonly #inspector = inject(INSPECTED);
  readonly #clipboard = inject(Clipboard);
  readonly #changes = computed(() => this.row().history);

  protected readonly state = inject(PanelState);
  protected readonly describeCallSite = describeCallSite;
  protected readonly check = computed(() => loggedCheck(this.row()));
  protected readonly history = computed(() => describeHistory(this.#changes()));
  protected readonly force = computed(() =>
    this.#inspector.simulation.forceOn(this.row().question),
  );
  protected readonly status = linkedSignal({
    source: computed(() => this.row().id),
    computation: () => '',
  });

  protected toggleForce(allowed: boolean): void {
    const force = this.force();
    if (force?.allowed === allowed) {
      this.#inspector.simulation.unforce(force);
    } else {
      this.#inspector.simulation.force(this.row().question, allowed);
    }
  }

  protected showDenials(): void {
    // A directive's label is such as `*canAct in ArticleList`.
    this.state.search.set(/ in (\w+)/.exec(this.check().source.label)?.[1] ?? '');
    this.state.outcome.set('denied');
    this.state.selectedKey.set(null);
  }

  protected copyAsTest(): void {
    const { code, missing } = writeSpec(this.row(), this.#inspector);
    const next = missing.length
      ? `Fill in ${missing.join(' and ')}, as marked.`
      : 'Save it beside app.config.ts.';
    this.status.set(
      this.#clipboard.copy(code) ? `Copied. ${next}` : 'The browser refused to copy.',
    );
  }
}
