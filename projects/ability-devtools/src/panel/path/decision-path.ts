import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  output,
  untracked,
} from '@angular/core';
import { ɵclassName } from 'ng-ability';
import type { Explanation } from '../../recording/check-row';
import { loggedAnswer } from '../../recording/export-log';
import { deciderLabel } from '../decider-label';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { CheckData } from './check-data';
import { NestedChecks } from './nested-checks';
import { gatekeeperSteps, matcherSteps, unmatchedAdvice } from './path-steps';
import { ServerStatus } from './server-status';

/** Explains one decision, step by step. */
@Component({
  selector: 'adt-decision-path',
  imports: [CheckData, Icon, NestedChecks, ServerStatus],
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
    const { decision, reason, error } = explanation.answer;
    const scopes = [...this.#scopes.all.values()];
    return untracked(() => ({
      verdict: decision.ability
        ? `${capitalize(decision.outcome)} ${decision.outcome === 'failed' || decision.outcome === 'pending' ? 'in' : 'by'} ${ɵclassName(decision.ability)}`
        : deciderLabel(this.answer()),
      why:
        decision.outcome === 'unmatched'
          ? unmatchedAdvice(explanation, scopes)
          : decision.ability || error
            ? (reason ?? error)
            : undefined,
      sections: [
        { title: 'Gatekeepers', steps: gatekeeperSteps(explanation), empty: 'None registered' },
        { title: 'Matchers tried', steps: matcherSteps(explanation, scopes), empty: 'Not reached' },
      ],
    }));
  });
}

function capitalize(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}
