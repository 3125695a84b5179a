import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { LoggedCheck } from '../../recording/export-log';
import { Icon } from '../icon/icon';
import { CheckData } from '../path/check-data';
import { PathSteps } from '../path/path-steps';

/** One check of an opened log. */
@Component({
  selector: 'adt-logged-details',
  imports: [CheckData, Icon, PathSteps],
  templateUrl: './logged-details.html',
  styleUrl: '../path/decision-path.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Decision', tabindex: '0' },
})
export class LoggedDetails {
  readonly check = input.required<LoggedCheck>();
  readonly closed = output();
}
