import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
} from '@angular/core';
import type { Explanation } from '../../recording/check-row';
import type { Viewer } from '../../simulation/simulation';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';
import { DecisionPath } from '../path/decision-path';
import { knownSubjects } from './known-subjects';

const MAX_OPTIONS = 200;

/** Tries any action on any known subject, for the real user beside a persona. */
@Component({
  selector: 'adt-ask-tab',
  imports: [DecisionPath],
  templateUrl: './ask-tab.html',
  styleUrl: './ask-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AskTab {
  readonly #inspector = inject(INSPECTED);
  readonly #typed = inject(PanelState).ask;

  protected readonly personas = Object.keys(this.#inspector.options.personas);
  protected readonly action = this.#typed.action;
  protected readonly filter = this.#typed.filter;
  protected readonly subjectKey = this.#typed.subjectKey;
  protected readonly persona = this.#typed.persona;
  protected readonly answers = signal<readonly { name: string; explanation?: Explanation }[]>([]);

  protected readonly actions = computed(() =>
    [...new Set(this.#inspector.log.rows().map(({ question }) => question.action))]
      .sort()
      .slice(0, MAX_OPTIONS),
  );

  protected readonly subjects = computed(() => {
    const filter = this.filter().trim().toLowerCase();
    return knownSubjects(this.#inspector)
      .filter(({ label }) => label.toLowerCase().includes(filter))
      .slice(0, MAX_OPTIONS);
  });

  // Compared by content, or each probe that makes the app check again would start the next.
  protected readonly subject = computed(
    () => this.subjects().find(({ key }) => key === this.subjectKey()) ?? this.subjects().at(0),
    {
      equal: (one, other) =>
        one?.key === other?.key &&
        one?.subject.deref() === other?.subject.deref() &&
        one?.thing?.deref() === other?.thing?.deref(),
    },
  );

  constructor() {
    effect(() => this.answers.set(this.#ask()));
  }

  #ask(): { name: string; explanation?: Explanation }[] {
    const [known, action, persona] = [this.subject(), this.action().trim(), this.persona()];
    if (!known || !action) {
      return [];
    }
    const inquiry = {
      scope: known.scope,
      subject: known.subject.deref(),
      action,
      thing: known.thing?.deref(),
    };
    const viewers: [string, Viewer][] = [['the real user', {}]];
    if (persona !== undefined) {
      viewers.push([persona, { user: this.#inspector.options.personas[persona] }]);
    }
    return viewers.map(([name, viewer]) => ({
      name,
      explanation: this.#inspector.prober.probe(inquiry, viewer),
    }));
  }
}
