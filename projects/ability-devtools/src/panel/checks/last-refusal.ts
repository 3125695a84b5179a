import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { Refusal } from '../../recording/navigations';
import { verdictOf } from '../decider-label';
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
  readonly #inspector = inject(INSPECTED);

  protected readonly state = inject(PanelState);

  protected readonly shown = computed(() => {
    const { log, navigations } = this.#inspector;
    log.version();
    const refusal = navigations.lastRefusal;
    if (!refusal || refusal === this.state.dismissed()) {
      return undefined;
    }
    const [refused, endedAt] = [refusal.refused(), refusal.endedAt?.()];
    return {
      refusal,
      refused,
      from: refusal.from?.(),
      endedAt: endedAt === refused ? undefined : endedAt,
      isOtherRoute: endedAt === refused,
      time: timeOfDay(refusal.at),
      verdict: verdictIn(refusal),
      row: log.get(refusal.rowKey ?? ''),
    };
  });
}

function verdictIn({ outcome, decider, verb }: Refusal): string {
  if (!outcome) {
    return verb === 'overtook'
      ? 'Guards were running. One of the app’s may have called navigate()'
      : 'No ability denied';
  }
  const undecided = { pending: 'The user did not load in time', unmatched: 'No ability matches' };
  return decider ? verdictOf(outcome, decider) : (Reflect.get(undecided, outcome) ?? 'Denied');
}
