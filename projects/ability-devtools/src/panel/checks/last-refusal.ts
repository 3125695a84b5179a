import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Refusal } from '../../recording/refusal';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { timeOfDay } from './time-of-day';

/** Answers "why was I redirected?". */
@Component({
  selector: 'adt-last-refusal',
  imports: [Icon],
  templateUrl: './last-refusal.html',
  styleUrl: './last-refusal.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LastRefusal {
  readonly #log = inject(INSPECTED).log;
  readonly #state = inject(PanelState);

  protected readonly navigations = inject(INSPECTED).navigations;
  protected readonly timeOfDay = timeOfDay;
  protected readonly refusal = computed(() => {
    this.#log.version();
    return this.navigations.lastRefusal;
  });

  /** The row offers more, such as a force, but only the refusal still has the decision once the row has moved on. */
  protected showPath({ check }: Refusal): void {
    const isRowUnchanged = this.#log.get(check!.key)?.answer === check!.answer;
    this.#state.selectedKey.set(isRowUnchanged ? check!.key : null);
    this.#state.pastDecision.set(isRowUnchanged ? undefined : check);
  }
}
