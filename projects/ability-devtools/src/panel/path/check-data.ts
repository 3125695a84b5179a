import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { LoggedAnswer } from '../../recording/export-log';

/** The user and the thing of a check. */
@Component({
  selector: 'adt-check-data',
  imports: [JsonPipe],
  templateUrl: './check-data.html',
  styleUrl: './check-data.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CheckData {
  readonly answer = input.required<LoggedAnswer>();
}
