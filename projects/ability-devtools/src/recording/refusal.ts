import type { AbilityOutcome } from 'ng-ability';
import type { AppStorage } from '../storage/app-storage';
import type { StoredRecord } from '../storage/stored-record';
import type { Explanation } from './check-row';

/** A navigation that was refused, or a page that was closed, in masked words. It never changes. */
export interface Refusal {
  readonly at: number;
  /** Who refused: the kind of one of our guards, or a part of the app's. */
  readonly guard: string;
  readonly verb: 'refused' | 'closed' | 'overtook';
  /** Absent for the app's first navigation. */
  readonly from?: string;
  readonly refused: string;
  /** Absent if the user stayed where they were. */
  readonly endedAt?: string;
  /** Absent if no check was denied. */
  readonly outcome?: AbilityOutcome;
  readonly verdict: string;
  readonly reason?: string;
  /** For whom, such as `for user 7`. Absent if no check was denied. */
  readonly user?: string;
  /** The decision as it was, and the key of its row. It does not outlast a reload. */
  readonly check?: Explanation & { readonly key: string };
}

/** Keeps the last refusal for the tab, since a development server reloads the page on every save. */
export class StoredRefusal {
  readonly #record: StoredRecord;

  constructor(storage: AppStorage) {
    this.#record = storage.record('sessionStorage', 'refusal', 1);
  }

  read(): Refusal | undefined {
    const refusal = wordsOf(this.#record.read() as unknown as Refusal);
    const { at, ...texts } = refusal;
    const isWhole =
      typeof at === 'number' &&
      Math.abs(at) < 8e15 &&
      [texts.guard, texts.verb, texts.refused, texts.verdict].every(Boolean) &&
      Object.values(texts).every((text) => typeof (text ?? '') === 'string');
    return isWhole ? refusal : undefined;
  }

  write(refusal: Refusal | undefined): void {
    this.#record.write(refusal ? wordsOf(refusal) : {});
  }
}

function wordsOf(refusal: Refusal): Omit<Refusal, 'check'> {
  const { at, guard, verb, from, refused, endedAt, outcome, verdict, reason, user } = refusal;
  return { at, guard, verb, from, refused, endedAt, outcome, verdict, reason, user };
}
