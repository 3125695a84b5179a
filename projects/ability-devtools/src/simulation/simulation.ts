import { computed, type Signal, signal, type WritableSignal } from '@angular/core';
import type { ɵUserSource } from 'ng-ability';
import type { Question } from '../recording/check-row';
import type { AppStorage } from '../storage/app-storage';
import type { StoredRecord } from '../storage/stored-record';
import { applyEdit, type Edit, isEdit } from './user-edits';

export interface ForcedCheck {
  readonly key: string;
  readonly label: string;
  readonly allowed: boolean;
}

interface SimulationState {
  readonly persona: string | null;
  readonly edits: readonly Edit[];
  readonly forced: readonly ForcedCheck[];
}

/** The "what if" state. It sits between the app's context and the evaluator, and changes neither. */
export class Simulation {
  readonly state: Signal<SimulationState>;
  readonly #state: WritableSignal<SimulationState>;
  readonly #record: StoredRecord;
  #probe: { readonly user: unknown } | undefined;
  readonly #probes = signal(0);

  /** What is being simulated, in a few words, or `null`. */
  readonly summary: Signal<string | null> = computed(() => {
    const { persona, edits, forced } = this.state();
    const parts = [
      persona !== null && `Viewing as ${persona}`,
      edits.length && 'Edited user',
      forced.length && `${forced.length} forced`,
    ];
    return parts.filter(Boolean).join(', ') || null;
  });

  constructor(
    readonly personas: Readonly<Record<string, unknown>>,
    storage: AppStorage,
  ) {
    this.#record = storage.record('sessionStorage', 'simulation', 1);
    const { persona, edits, forced } = this.#record.read();
    this.state = this.#state = signal({
      persona: typeof persona === 'string' && Object.hasOwn(personas, persona) ? persona : null,
      edits: Array.isArray(edits) ? edits.filter(isEdit) : [],
      forced: Array.isArray(forced) ? forced.filter(isForcedCheck) : [],
    });
  }

  viewAs(persona: string | null): void {
    this.#update({ persona, edits: [] });
  }

  editUser(edits: readonly Edit[]): void {
    this.#update({ persona: null, edits });
  }

  force({ forceKey: key, action, target }: Question, allowed: boolean): void {
    this.unforce(key);
    this.#update({
      forced: [...this.state().forced, { key, label: `${action} ${target}`, allowed }],
    });
  }

  unforce(key: string): void {
    this.#update({ forced: this.state().forced.filter((check) => check.key !== key) });
  }

  end(): void {
    this.#update({ persona: null, edits: [], forced: [] });
  }

  hasUser(): boolean {
    const { persona, edits } = this.state();
    return persona !== null || edits.length > 0;
  }

  forcedAnswer({ forceKey: key }: Question): boolean | undefined {
    return this.#probe
      ? undefined
      : this.state().forced.find((check) => check.key === key)?.allowed;
  }

  /** A context that gives the simulated user while there is one, and the real one otherwise. */
  over(real: () => ɵUserSource): ɵUserSource {
    const edited = computed(() => this.state().edits.reduce(applyEdit, real().abilityContext()));
    const readiness = (): (() => boolean) | undefined =>
      this.#standIn() ? undefined : real().abilityContextReady?.bind(real());
    return {
      abilityContext: () => {
        const standIn = this.#standIn();
        return standIn
          ? (standIn.user ?? null)
          : this.state().edits.length
            ? edited()
            : real().abilityContext();
      },
      get abilityContextReady() {
        return readiness();
      },
    };
  }

  /** Runs checks as a user, out of the app's sight. */
  probing<T>(user: unknown, run: () => T): T {
    this.#probe = { user };
    try {
      return run();
    } finally {
      this.#probe = undefined;
      // An ability may have read one of the app's computeds, which then cached this user's answer.
      this.#probes.update((count) => count + 1);
    }
  }

  #standIn(): { readonly user: unknown } | undefined {
    if (this.#probe) {
      this.#probes();
      return this.#probe;
    }
    const { persona } = this.state();
    return persona === null ? undefined : { user: this.personas[persona] };
  }

  #update(change: Partial<SimulationState>): void {
    this.#state.update((state) => ({ ...state, ...change }));
    this.#record.write(this.state());
  }
}

function isForcedCheck(value: Partial<ForcedCheck> | null): value is ForcedCheck {
  return (
    typeof value?.key === 'string' &&
    typeof value.label === 'string' &&
    typeof value.allowed === 'boolean'
  );
}
