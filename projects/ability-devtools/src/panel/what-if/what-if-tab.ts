import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { userStatusOf } from '../../recording/user-status';
import { applyEdit } from '../../simulation/apply-edit';
import type { Edit } from '../../simulation/edit';
import { findEdits } from '../../simulation/find-edits';
import { isSameJson, type Json } from '../../snapshots/json';
import { LONG } from '../../snapshots/snapshots';
import { Icon } from '../icon/icon';
import { INSPECTED } from '../inspected';
import { PanelState } from '../panel-state';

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
  readonly #shown = computed(() => this.#copyWith(this.simulation.state().edits));

  protected readonly simulation = this.#inspector.simulation;
  protected readonly personas = Object.entries(this.simulation.personas).map(([name, user]) => ({
    name,
    preview: JSON.stringify(this.#inspector.snapshots.take(user ?? null)),
  }));
  protected readonly problem = signal('');
  protected readonly draft = inject(PanelState).draft;
  protected readonly text = computed(
    () => this.draft()?.text ?? JSON.stringify(this.#shown(), null, 2),
  );

  /** The scopes whose checks do not get the simulated user. */
  protected readonly leftAlone = computed(() => {
    this.#inspector.log.version();
    const scopes = this.simulation.hasUser() ? [...this.#inspector.scopes.all.values()] : [];
    try {
      return scopes
        .filter(({ scope }) => !this.simulation.standsInFor(scope))
        .map(({ name }) => name)
        .join(', ');
    } catch {
      // A context that throws shows in the checks of its scope.
      return '';
    }
  });

  protected type(text: string): void {
    this.draft.update((draft) => ({ base: this.#shown(), owner: this.#owner(), ...draft, text }));
  }

  protected apply(): void {
    const draft = this.draft();
    try {
      // A refresh of the same user keeps what it brought. For anyone else, the text on screen counts.
      const base = draft?.owner === this.#owner() ? draft.base : this.#shown();
      const added = draft ? findEdits(base, JSON.parse(draft.text)) : [];
      const edits = [...this.simulation.state().edits, ...added];
      this.simulation.editUser(isSameJson(this.#copyWith(edits), this.#copyWith([])) ? [] : edits);
      this.discard();
    } catch (error) {
      this.problem.set(`That is not valid JSON. ${(error as Error).message}`);
    }
  }

  protected discard(): void {
    this.draft.set(null);
    this.problem.set('');
  }

  /** Says whose copy the editor shows: the real user's key, and the edits so far. */
  #owner(): string {
    const { mask, scopes } = this.#inspector;
    const users = scopes
      .ofTheApp()
      .slice(0, 1)
      .map(({ scope }) => userStatusOf(() => scope.appContext(), mask));
    return JSON.stringify([users, this.simulation.state().edits]);
  }

  #copyWith(edits: readonly Edit[]): Json {
    const user = edits.reduce(applyEdit, this.simulation.contexts.realUser());
    return this.#inspector.snapshots.take(user, { ...LONG, getters: 'read' });
  }
}
