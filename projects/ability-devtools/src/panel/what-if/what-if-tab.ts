import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  linkedSignal,
  signal,
} from '@angular/core';
import { applyEdit, findEdits } from '../../simulation/user-edits';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';

/** Starts and ends simulations: a persona, an edited user, and forced checks. */
@Component({
  selector: 'adt-what-if-tab',
  imports: [Icon],
  templateUrl: './what-if-tab.html',
  styleUrl: './what-if-tab.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WhatIfTab {
  readonly #inspector = inject(INSPECTED);
  readonly #real = computed(() => this.#inspector.recorder.realUser());
  readonly #edits = computed(() => this.simulation.state().edits);

  protected readonly simulation = this.#inspector.simulation;
  protected readonly personas = Object.entries(this.simulation.personas).map(([name, user]) => ({
    name,
    preview: JSON.stringify(this.#inspector.snapshots.take(user ?? null)),
  }));
  protected readonly problem = signal('');
  protected readonly draft = linkedSignal(() =>
    JSON.stringify(
      this.#inspector.snapshots.take(this.#edits().reduce(applyEdit, this.#real())),
      null,
      2,
    ),
  );

  protected apply(): void {
    try {
      this.simulation.editUser(
        findEdits(this.#inspector.snapshots.take(this.#real()), JSON.parse(this.draft())),
      );
      this.problem.set('');
    } catch (error) {
      this.problem.set(`That is not valid JSON. ${(error as Error).message}`);
    }
  }
}
