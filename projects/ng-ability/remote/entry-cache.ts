import type { Entry } from './entry';

/**
 * Keeps the newest entries. An older one lasts exactly as long as a template, an
 * effect or a `computed` depends on it.
 */
export class EntryCache {
  readonly #recent = new Map<string, Entry>();
  // A Map's iterator goes on to later additions. A new one would walk over all that was deleted.
  readonly #oldest = this.#recent.values();
  readonly #inUse = new Map<string, WeakRef<Entry>>();
  readonly #cleanup = new FinalizationRegistry<string>(
    (key) => this.#inUse.get(key)?.deref() || this.#inUse.delete(key),
  );

  constructor(private readonly size: number) {}

  get(key: string): Entry | undefined {
    return this.#recent.get(key) ?? this.#inUse.get(key)?.deref();
  }

  add(entry: Entry): void {
    this.#recent.set(entry.key, entry);
    if (this.#recent.size > this.size) {
      const oldest = this.#oldest.next().value!;
      this.#recent.delete(oldest.key);
      if (oldest.isWatched || oldest.place) {
        this.#inUse.set(oldest.key, new WeakRef(oldest));
        this.#cleanup.register(oldest, oldest.key);
      }
    }
  }

  all(): Entry[] {
    return [
      ...this.#recent.values(),
      ...[...this.#inUse.values()].flatMap((it) => it.deref() ?? []),
    ];
  }
}
