import { ChangeDetectionStrategy, Component, forwardRef, input } from '@angular/core';
import type { LoggedNested } from '../../recording/logged-path';

/** The checks that an ability made in turn, as a tree. */
@Component({
  selector: 'adt-nested-checks',
  // For the just-in-time compiler of an app's unit tests.
  imports: [forwardRef(() => NestedChecks)],
  templateUrl: './nested-checks.html',
  styleUrl: './nested-checks.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NestedChecks {
  readonly checks = input.required<readonly LoggedNested[]>();
  readonly label = input<string>();
}
