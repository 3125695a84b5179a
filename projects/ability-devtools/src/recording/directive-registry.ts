import { ɵclassName, type ɵDirectiveSource } from 'ng-ability';
import type { Question } from './check-row';

export interface DirectiveRecord {
  readonly source: WeakRef<ɵDirectiveSource>;
  /** Such as `*canAct in ArticleList`. */
  readonly label: string;
  /** The rows of its latest check, latest first. A list of actions has several. */
  rowKeys: string[];
  target: string;
  action: string;
  /** The render of the app in which it last checked. */
  render: number;
}

interface DebugGlobals {
  ng?: { getOwningComponent?(directive: object): object | null };
}

/** Knows the directives on the page, without keeping any of them alive. */
export class DirectiveRegistry {
  /** Counts the app's renders. */
  renders = 0;

  readonly #bySource = new WeakMap<ɵDirectiveSource, DirectiveRecord>();
  readonly #records = new Set<DirectiveRecord>();
  readonly #cleanup = new FinalizationRegistry<DirectiveRecord>((record) =>
    this.#records.delete(record),
  );

  recordOf(source: ɵDirectiveSource): DirectiveRecord {
    let record = this.#bySource.get(source);
    if (!record) {
      record = {
        source: new WeakRef(source),
        label: labelOf(source),
        rowKeys: [],
        target: '',
        action: '',
        render: 0,
      };
      this.#bySource.set(source, record);
      this.#records.add(record);
      this.#cleanup.register(source, record);
    }
    return record;
  }

  noteCheck(record: DirectiveRecord, rowKey: string, { target, action }: Question): void {
    if (record.rowKeys[0] !== rowKey) {
      const others = record.target === target ? record.rowKeys.filter((key) => key !== rowKey) : [];
      record.rowKeys = [rowKey, ...others];
      record.target = target;
      record.action = action;
    }
    record.render = this.renders;
  }

  /** The directives that are in the document and pass a test. */
  *onPage(
    test: (record: DirectiveRecord) => boolean = () => true,
  ): Generator<[ɵDirectiveSource, DirectiveRecord]> {
    for (const record of this.#records) {
      const source = test(record) && record.source.deref();
      if (source && source.node.isConnected) {
        yield [source, record];
      }
    }
  }
}

function labelOf({ name, directive }: ɵDirectiveSource): string {
  const selector = name === 'enableIfCan' ? name : `*${name}`;
  try {
    const owner = (globalThis as DebugGlobals).ng?.getOwningComponent?.(directive);
    return owner ? `${selector} in ${ɵclassName(owner.constructor)}` : selector;
  } catch {
    return selector;
  }
}
