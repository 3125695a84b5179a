import type { Entry } from './entry';

/** Questions that wait for their turn. Those of a guard go first, in requests of their own. */
export class Queue {
  /** By asker: the urgent ones, and the others. */
  readonly #groups = [new Map<string, Set<Entry>>(), new Map<string, Set<Entry>>()];

  add(entry: Entry, isUrgent: boolean): void {
    const [urgent, others] = this.#groups;
    const { id } = entry.asker;
    if (isUrgent) {
      others.get(id)?.delete(entry);
    }
    const group = isUrgent ? urgent : others;
    group.set(id, (group.get(id) ?? new Set<Entry>()).add(entry));
    entry.moveTo(this);
  }

  get isEmpty(): boolean {
    return this.#lists().next().done!;
  }

  all(): Entry[] {
    return [...this.#lists()].flatMap((list) => [...list]);
  }

  /** Takes the next questions about one user. */
  takeBatch(size: number): Entry[] {
    const batch: Entry[] = [];
    const list = this.#lists().next().value ?? new Set();
    for (const entry of list) {
      size = Math.min(size, entry.batchSize);
      if (batch.length >= size) {
        break;
      }
      batch.push(entry);
      list.delete(entry);
    }
    return batch;
  }

  /** @param mayHold - Spares the search of a user's questions, going by one of them. */
  takeAll(
    isWanted: (entry: Entry) => boolean,
    mayHold: (entry: Entry) => boolean = () => true,
  ): Entry[] {
    return [...this.#lists()].flatMap((list) =>
      mayHold(list.values().next().value!)
        ? [...list].filter((entry) => isWanted(entry) && list.delete(entry))
        : [],
    );
  }

  *#lists(): Generator<Set<Entry>, undefined> {
    for (const group of this.#groups) {
      for (const [id, list] of group) {
        if (list.size) {
          yield list;
        } else {
          group.delete(id);
        }
      }
    }
  }
}
