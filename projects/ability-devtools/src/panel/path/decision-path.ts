import { JsonPipe } from '@angular/common';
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
import { deciderLabel } from '../../recording/labels';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { gatekeeperSteps, matcherSteps, unmatchedAdvice } from './path-steps';

/** Explains one decision, step by step. */
@Component({
  selector: 'adt-decision-path',
  imports: [Icon, JsonPipe],
  templateUrl: './decision-path.html',
  styleUrl: './decision-path.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Decision', tabindex: '0' },
})
export class DecisionPath {
  readonly explanation = input.required<Explanation>();
  readonly closed = output();

  readonly #recorder = inject(INSPECTED).recorder;

  protected readonly path = computed(() => {
    const explanation = this.explanation();
    const { decision, error } = explanation.answer;
    const scopes = [...this.#recorder.scopes.values()];
    return untracked(() => ({
      verdict: decision.ability
        ? `${capitalize(decision.outcome)} ${decision.outcome === 'failed' ? 'in' : 'by'} ${ɵclassName(decision.ability)}`
        : deciderLabel(explanation.answer),
      why:
        decision.outcome === 'unmatched'
          ? unmatchedAdvice(explanation, scopes)
          : decision.ability || error
            ? (decision.reason ?? error)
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
