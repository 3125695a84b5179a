import type { PageSeat } from './page-seat';

type Area = 'localStorage' | 'sessionStorage';

/** A JSON object in web storage, with a format version. Storage that fails counts as empty. */
export class StoredRecord {
  constructor(
    private readonly window: Window | null,
    private readonly area: Area,
    private readonly plainKey: string,
    private readonly version: number,
    private readonly seat: PageSeat,
  ) {}

  /** The stored fields, unchecked. Empty unless they are of this version or an earlier one. */
  read(): Record<string, unknown> {
    try {
      const storage = this.window![this.area];
      const stored = JSON.parse(storage.getItem(this.#keyIn(storage)) ?? 'null');
      return Number.isInteger(stored?.version) &&
        stored.version > 0 &&
        stored.version <= this.version
        ? stored
        : {};
    } catch {
      return {};
    }
  }

  write(fields: object): void {
    try {
      const storage = this.window![this.area];
      const key = this.#keyIn(storage);
      if (key === this.plainKey) {
        storage.setItem(`${key}.owner`, this.seat.name);
      }
      storage.setItem(key, JSON.stringify({ version: this.version, ...fields }));
    } catch {
      // Blocked or full. The value still holds until the page is reloaded.
    }
  }

  /**
   * Release 0.1.0 had the plain key for all apps. It goes to the first app of a page, and stays
   * with that app once written, so that apps which start in another order do not swap records.
   */
  #keyIn(storage: Storage): string {
    const ownKey = `${this.plainKey}@${this.seat.name}`;
    const owner = storage.getItem(`${this.plainKey}.owner`);
    const hasPlainKey =
      owner === null
        ? this.seat.index === 0 && storage.getItem(ownKey) === null
        : owner === this.seat.name;
    return hasPlainKey ? this.plainKey : ownKey;
  }
}
