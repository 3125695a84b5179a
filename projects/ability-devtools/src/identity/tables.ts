/** Beyond these, field names are taken for data, and tell nothing. */
const MAX_SHAPES = 500;

/**
 * Tells apart plain records that have no class, by the names of their fields. A copy with more
 * fields or fewer belongs to the same table. One with other fields does not.
 */
export class Tables {
  /** All the fields that have been seen in each table. */
  readonly #fields: Set<string>[] = [];
  readonly #byShape = new Map<string, number>();

  /** The number of a record's table. It holds until the page is reloaded. */
  of(record: object): number {
    const fields = Object.keys(record);
    const shape = fields.join();
    if (!this.#byShape.has(shape) && this.#byShape.size < MAX_SHAPES) {
      this.#byShape.set(shape, this.#assign(new Set(fields)));
    }
    return this.#byShape.get(shape) ?? 0;
  }

  #assign(fields: Set<string>): number {
    const table = this.#fields.findIndex((known) => hasAll(known, fields) || hasAll(fields, known));
    if (table < 0) {
      return this.#fields.push(fields) - 1;
    }
    fields.forEach((field) => this.#fields[table].add(field));
    return table;
  }
}

function hasAll(fields: ReadonlySet<string>, others: ReadonlySet<string>): boolean {
  return [...others].every((field) => fields.has(field));
}
