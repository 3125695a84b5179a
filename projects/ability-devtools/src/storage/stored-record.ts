type Area = 'localStorage' | 'sessionStorage';

/** A JSON object in web storage, with a format version. Storage that fails counts as empty. */
export class StoredRecord {
  constructor(
    private readonly window: Window | null,
    private readonly area: Area,
    private readonly key: string,
    private readonly version: number,
  ) {}

  /** The stored fields, unchecked. Empty unless they are of this version or an earlier one. */
  read(): Record<string, unknown> {
    try {
      const stored = JSON.parse(this.window?.[this.area].getItem(this.key) ?? 'null');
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
      this.window?.[this.area].setItem(
        this.key,
        JSON.stringify({ version: this.version, ...fields }),
      );
    } catch {
      // Blocked or full. The value still holds until the page is reloaded.
    }
  }
}
