import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { LoggedCheck } from '../../recording/export-log';
import { deciderLabel } from '../decider-label';
import { Icon } from '../icon/icon';
import { CheckData } from '../path/check-data';

/** One check of an opened log, which has the decision but not its path. */
@Component({
  selector: 'adt-logged-details',
  imports: [CheckData, Icon],
  templateUrl: './logged-details.html',
  styleUrl: '../path/decision-path.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Decision', tabindex: '0' },
})
export class LoggedDetails {
  readonly check = input.required<LoggedCheck>();
  readonly closed = output();

  protected readonly decider = deciderLabel;
}
