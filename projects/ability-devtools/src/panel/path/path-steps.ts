import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { LoggedAnswer } from '../../recording/export-log';
import type { LoggedPath } from '../../recording/logged-path';
import { verdictOf } from '../../recording/describe-denial';
import { deciderLabel, reasonOf } from '../decider-label';
import { NestedChecks } from './nested-checks';

/** The verdict on a check and the steps to it, of the running app or from a file. */
@Component({
  selector: 'adt-path-steps',
  imports: [NestedChecks],
  templateUrl: './path-steps.html',
  styleUrl: './path-steps.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PathSteps {
  readonly answer = input.required<LoggedAnswer>();
  /** Absent in a log of version 1. */
  readonly path = input.required<LoggedPath | undefined>();

  protected readonly verdict = computed(() => {
    const answer = this.answer();
    const { outcome, ability } = answer.cause ?? answer;
    return {
      outcome,
      text: ability ? verdictOf(outcome, ability) : deciderLabel(answer),
      why: this.path()?.advice ?? reasonOf(answer),
    };
  });

  protected readonly sections = computed(() => [
    { title: 'Gatekeepers', steps: this.path()?.gatekeepers, empty: 'None registered' },
    { title: 'Matchers tried', steps: this.path()?.matchers, empty: 'Not reached' },
  ]);

  protected toneOf(result: string): string {
    return result === 'passed' || result === 'matched' ? 'allowed' : result;
  }
}
