import { ɵclassName, type ɵDirectiveSource } from 'ng-ability';
import type { Question } from './check-row';

export interface DirectiveRecord {
  readonly source: WeakRef<ɵDirectiveSource>;
  /** Such as `*canAct in ArticleList`. */
  readonly label: string;
  /** The rows of its latest check, latest first. A list of actions has several. */
  rowKeys: string[];
  /** What it asked last. */
  question: Question | undefined;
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
        question: undefined,
        render: 0,
      };
      this.#bySource.set(source, record);
      this.#records.add(record);
      this.#cleanup.register(source, record);
    }
    return record;
  }

  noteCheck(record: DirectiveRecord, rowKey: string, question: Question): void {
    if (record.question !== question) {
      const others =
        record.question?.target === question.target
          ? record.rowKeys.filter((key) => key !== rowKey)
          : [];
      record.rowKeys = [rowKey, ...others];
      record.question = question;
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
