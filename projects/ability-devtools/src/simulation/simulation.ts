import { computed, type Signal, signal, type WritableSignal } from '@angular/core';
import { type ɵAbilityScope, ɵgivenKeyIn } from 'ng-ability';
import type { ɵUserContext } from 'ng-ability/policy';
import type { Question } from '../identity/questions';
import type { AppStorage } from '../storage/app-storage';
import type { StoredRecord } from '../storage/stored-record';
import { applyEdit } from './apply-edit';
import { Contexts } from './contexts';
import { type Edit, isEdit } from './edit';

export interface ForcedCheck {
  readonly key: string;
  readonly label: string;
  readonly allowed: boolean;
  /** Set if the key is one of format version 1. */
  readonly keyVersion?: 1;
}

interface SimulationState {
  readonly persona: string | null;
  readonly edits: readonly Edit[];
  readonly forced: readonly ForcedCheck[];
}

/** Whom a probe asks for: a user, or without one the real user. */
export interface Viewer {
  readonly user?: unknown;
  /** The user stands in for every context, of whatever shape. */
  readonly isAnywhere?: boolean;
}

/**
 * The "what if" state. It sits between the app's context and the evaluator, and changes neither.
 *
 * A simulated user is ready when the real context is.
 * - It stands in for the outermost context, and for inner ones of the same class or shape. A scope
 *   whose context holds something else is left alone, and the tab says so. A guest applies
 *   everywhere.
 * - Edits apply over whoever is signed in, and only the changes are stored: what you leave alone
 *   keeps its real value, also in a list. The editor reads getters and signals. A method that reads
 *   a `#private` field still sees the original, as do arrow functions and `computed`s of the user's
 *   class; use a persona then. A change inside a list's item goes by its position.
 */
export class Simulation {
  readonly state: Signal<SimulationState>;
  readonly contexts = new Contexts();
  readonly #state: WritableSignal<SimulationState>;
  readonly #record: StoredRecord;
  /** By force key, the keys of version 1 that were found to mean that check. */
  readonly #oldKeys = new Map<string, string>();
  #probe: Viewer | undefined;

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
    this.#record = storage.record('sessionStorage', 'simulation', 2);
    const { version, persona, edits, forced } = this.#record.read();
    this.state = this.#state = signal({
      persona: typeof persona === 'string' && Object.hasOwn(personas, persona) ? persona : null,
      edits: Array.isArray(edits) ? edits.filter(isEdit) : [],
      forced: (Array.isArray(forced) ? forced.filter(isForcedCheck) : []).map((check) =>
        version === 1 ? { ...check, keyVersion: 1 } : check,
      ),
    });
  }

  viewAs(persona: string | null): void {
    this.#update({ persona, edits: [] });
  }

  editUser(edits: readonly Edit[]): void {
    this.#update({ persona: null, edits });
  }

  force(question: Question, allowed: boolean): void {
    const { forceKey: key, action, target } = question;
    const old = this.forceOn(question);
    const others = this.state().forced.filter((check) => check !== old);
    this.#update({ forced: [...others, { key, label: `${action} ${target}`, allowed }] });
  }

  unforce(check: ForcedCheck): void {
    this.#update({ forced: this.state().forced.filter((it) => it !== check) });
  }

  end(): void {
    this.#update({ persona: null, edits: [], forced: [] });
  }

  get isProbing(): boolean {
    return !!this.#probe;
  }

  hasUser(): boolean {
    const { persona, edits } = this.state();
    return persona !== null || edits.length > 0;
  }

  /** Whether a scope's checks get another user than its context holds. */
  standsInFor(scope: ɵAbilityScope): boolean {
    if (this.#probe) {
      return (
        'user' in this.#probe &&
        (this.#probe.isAnywhere || this.contexts.takes(scope, this.#probe.user ?? null))
      );
    }
    const { persona, edits } = this.state();
    return persona === null
      ? edits.length > 0 && this.contexts.takes(scope, undefined)
      : this.contexts.takes(scope, this.personas[persona] ?? null);
  }

  /** @param oldKey - Gives the check's key in format version 1. */
  forceOn({ forceKey }: Question, oldKey?: () => string): ForcedCheck | undefined {
    const { forced } = this.state();
    if (!forced.length || this.#probe) {
      return undefined;
    }
    const own = forced.find((check) => !check.keyVersion && check.key === forceKey);
    if (own || !forced.some((check) => check.keyVersion)) {
      return own;
    }
    const key = this.#oldKeys.get(forceKey) ?? oldKey?.();
    const old = forced.find((check) => check.keyVersion && check.key === key);
    if (old) {
      this.#oldKeys.set(forceKey, old.key);
    }
    return old;
  }

  /**
   * A context that gives the simulated user while there is one, and the real one otherwise. It is
   * ready when the real one is: a guard's thing may need the real session to load.
   */
  over(scope: ɵAbilityScope, real: () => ɵUserContext): ɵUserContext {
    const edited = computed(() => this.state().edits.reduce(applyEdit, real().abilityContext()));
    let readiness: [(() => boolean) | undefined] | undefined;
    return {
      abilityContext: () => {
        if (!this.standsInFor(scope)) {
          return real().abilityContext();
        }
        const { persona } = this.state();
        return (
          (this.#probe ? this.#probe.user : persona === null ? edited() : this.personas[persona]) ??
          null
        );
      },
      get abilityContextReady() {
        return (readiness ??= [real().abilityContextReady?.bind(real())])[0];
      },
      userDetails: () => (this.standsInFor(scope) ? undefined : real().userDetails?.()),
      standsIn: () => this.standsInFor(scope),
      abilityContextRefreshing: () => !!real().abilityContextRefreshing?.(),
      // Things are loaded with the real session, whoever is simulated.
      abilityContextKey: () => ɵgivenKeyIn(real()),
    };
  }

  /** Runs checks for a viewer, with no persona, edit or force. */
  probing<T>(viewer: Viewer, run: () => T): T {
    this.#probe = viewer;
    try {
      return run();
    } finally {
      this.#probe = undefined;
    }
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
