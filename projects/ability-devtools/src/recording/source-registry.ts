import { ChangeDetectorRef, type EmbeddedViewRef, type Injector } from '@angular/core';
import type { ɵSourceDetails } from 'ng-ability';
import { ɵclassName } from 'ng-ability/policy';
import type { Question } from '../identity/questions';
import type { CheckRow } from './check-row';

type TemplateSource = ɵSourceDetails<'directive'> | ɵSourceDetails<'pipe'>;

export interface SourceRecord<Source extends TemplateSource = TemplateSource> {
  readonly source: WeakRef<Source>;
  /** Such as `*canAct in ArticleList`. */
  readonly label: string;
  /** The rows of its latest check, latest first. A list of actions has several. */
  rowKeys: readonly string[];
  /** What it asked last, and the row of that. */
  question: Question | undefined;
  row: CheckRow | undefined;
  /** The render of the app in which it last checked. */
  render: number;
}

export type DirectiveRecord = SourceRecord<ɵSourceDetails<'directive'>>;

const NO_KEYS: readonly string[] = [];
const MIN_SWEEP = 10_000;

interface DebugGlobals {
  ng?: {
    getComponent?(element: Element): object | null;
    getInjector?(directive: object): Injector;
    getOwningComponent?(directiveOrNode: object): object | null;
  };
}

/** Knows the directives and pipes on the page, without keeping any of them alive. */
export class SourceRegistry {
  /** Counts the app's renders. */
  renders = 0;

  readonly #records = { directive: new Set<SourceRecord>(), pipe: new Set<SourceRecord>() };
  #last: { selector: string; owner: object | undefined; label: string } | undefined;
  #untilSweep = MIN_SWEEP;

  recordOf(source: TemplateSource): SourceRecord {
    let record = source.record as SourceRecord | undefined;
    if (!record) {
      record = {
        source: new WeakRef(source),
        label: this.#labelOf(source),
        rowKeys: NO_KEYS,
        question: undefined,
        row: undefined,
        render: 0,
      };
      source.record = record;
      this.#records[source.kind].add(record);
      if (!--this.#untilSweep) {
        this.#sweep();
      }
    }
    return record;
  }

  /** @param isLink - It asks the guards of several routes in one go. */
  noteCheck(record: SourceRecord, rowKey: string, question: Question, isLink: boolean): void {
    if (isLink || record.question !== question) {
      const isSameGo = isLink
        ? record.render === this.renders
        : record.question?.subject === question.subject && record.question.thing === question.thing;
      const others = isSameGo ? record.rowKeys.filter((key) => key !== rowKey) : [];
      record.rowKeys = [rowKey].concat(others);
      record.question = question;
      record.row = undefined;
    }
    record.render = this.renders;
  }

  /** The directives that are in the document and pass a test. */
  *onPage(
    test: (record: SourceRecord) => boolean = () => true,
  ): Generator<[ɵSourceDetails<'directive'>, DirectiveRecord]> {
    for (const record of this.#records.directive as Set<DirectiveRecord>) {
      const source = test(record) && record.source.deref();
      if (source && source.node.isConnected) {
        yield [source, record];
      }
    }
  }

  /** The rows that a directive or a pipe in the document stands behind. */
  currentRowKeys(): Set<string> {
    const keys = new Set<string>();
    for (const record of [...this.#records.directive, ...this.#records.pipe]) {
      const source = record.source.deref();
      if (source && source.node?.isConnected !== false) {
        record.rowKeys.forEach((key) => keys.add(key));
      }
    }
    return keys;
  }

  /** The rows of a list share one label. */
  #labelOf(source: TemplateSource): string {
    const selector =
      source.kind === 'pipe'
        ? `| ${source.name}`
        : source.name.startsWith('enableIf')
          ? source.name
          : `*${source.name}`;
    try {
      const owner = ownerOf(source)?.constructor;
      if (this.#last?.selector !== selector || this.#last.owner !== owner) {
        this.#last = {
          selector,
          owner,
          label: owner ? `${selector} in ${ɵclassName(owner)}` : selector,
        };
      }
      return this.#last.label;
    } catch {
      return selector;
    }
  }

  /** Forgets what has been collected. A FinalizationRegistry would show in the benchmark. */
  #sweep(): void {
    for (const records of Object.values(this.#records)) {
      records.forEach((record) => record.source.deref() ?? records.delete(record));
    }
    this.#untilSweep = Math.max(MIN_SWEEP, this.#records.directive.size + this.#records.pipe.size);
  }
}

/** The component whose template declares it, which need not be the one that renders that template. */
function ownerOf(source: TemplateSource): object | null | undefined {
  const { ng } = globalThis as DebugGlobals;
  // On a component's host, the change detector would be that component's own.
  if (source.node instanceof Element && ng?.getComponent?.(source.node)) {
    return ng.getOwningComponent?.(source.node);
  }
  const injector = source.kind === 'pipe' ? source.injector : ng?.getInjector?.(source.directive);
  return (injector?.get(ChangeDetectorRef) as EmbeddedViewRef<object> | undefined)?.context;
}
