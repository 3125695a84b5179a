import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import type { Explanation } from '../../recording/check-row';
import { loggedAnswer } from '../../recording/export-log';
import { loggedPath } from '../../recording/logged-path';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { CheckData } from './check-data';
import { PathSteps } from './path-steps';
import { ServerStatus } from './server-status';

/** Explains one decision, step by step. */
@Component({
  selector: 'adt-decision-path',
  imports: [CheckData, Icon, PathSteps, ServerStatus],
  templateUrl: './decision-path.html',
  styleUrl: './decision-path.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', '[attr.aria-label]': 'label()', tabindex: '0' },
})
export class DecisionPath {
  readonly explanation = input.required<Explanation>();
  readonly label = input('Decision');
  readonly closable = input(true);
  readonly closed = output();

  readonly #scopes = inject(INSPECTED).scopes;

  protected readonly answer = computed(() => loggedAnswer(this.explanation().answer));
  protected readonly path = computed(() => {
    const explanation = this.explanation();
    return untracked(() => loggedPath(explanation, [...this.#scopes.all.values()]));
  });
}
