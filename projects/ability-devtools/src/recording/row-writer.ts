import type { ɵRegistration } from 'ng-ability';
import type { Names } from '../identity/names';
import { Allowance } from './allowance';
import type { Answers } from './answers';
import { callSite } from './call-site';
import type { CheckLog } from './check-log';
import type { CheckRow, Run } from './check-row';
import type { ScopeRegistry } from './scope-registry';
import type { SourceRecord, SourceRegistry } from './source-registry';

const MAX_SITES = 3;

/** Files each of the app's checks under its row. */
export class RowWriter {
  /** How often each gatekeeper and ability was asked, by matcher. */
  readonly hits = new WeakMap<ɵRegistration, number>();
  readonly #stacks: Allowance;

  constructor(
    private readonly log: CheckLog,
    private readonly scopes: ScopeRegistry,
    private readonly sources: SourceRegistry,
    private readonly answers: Answers,
    later: (task: () => void) => void,
  ) {
    this.#stacks = new Allowance(later);
  }

  /** Lets the panel know of a change that made no row. */
  announce(): void {
    this.log.publish();
  }

  write(run: Run, record: SourceRecord | undefined): void {
    for (const registration of run.check.trace.asked) {
      this.hits.set(registration, (this.hits.get(registration) ?? 0) + 1);
    }
    if (record?.question === run.question && record.row?.seen && !this.log.paused()) {
      record.render = this.sources.renders;
      this.log.repeat(record.row, this.answers.of(run, record.row.answer));
      return;
    }
    const row = this.#file(run, record);
    if (record) {
      record.row = row;
    } else if (row?.sourceKind === 'code' && row.sites.length < MAX_SITES && this.#stacks.take()) {
      const site = callSite();
      if (site && !row.sites.some(({ place }) => place === site.place)) {
        row.sites = [...row.sites, site];
      }
    }
  }

  /** Whether a thing without an id has turned out not to be the one that its row is about. */
  separates(
    names: Names,
    { check, question }: Pick<Run, 'check' | 'question'>,
    record: SourceRecord | undefined,
  ): boolean {
    const name = question.thing ?? question.subject;
    const row = name.member[0] === '~' && this.log.get(this.#prefix(check, record) + question.key);
    if (!row) {
      return false;
    }
    const { subjectRef, thingRef } = row.answer;
    return names.separate(check.thing ?? check.subject, (thingRef ?? subjectRef).deref());
  }

  #prefix({ scope, source }: Run['check'], record: SourceRecord | undefined): string {
    const asker = source?.kind === 'guard' ? `${source.name} ${source.url}` : record?.label;
    return `${this.scopes.all.get(scope)!.id}\n${asker}\n`;
  }

  #file(run: Run, record: SourceRecord | undefined): CheckRow | undefined {
    const { check, question } = run;
    const { source } = check;
    const prefix = this.#prefix(check, record);
    const key = prefix + question.key;
    if (record) {
      this.sources.noteCheck(record, key, question);
    }
    if (this.log.paused()) {
      return undefined;
    }
    const known =
      this.log.get(key) ??
      (question.key !== question.earlyKey && this.log.claim(prefix + question.earlyKey, key));
    if (known) {
      known.question = question;
      this.log.repeat(known, this.answers.of(run, known.answer));
      return known;
    }
    const label = record?.label ?? 'code';
    return this.log.add(
      {
        key,
        question,
        scope: this.scopes.all.get(check.scope)!,
        sourceKind: source?.kind ?? 'code',
        source: source?.kind === 'guard' ? this.scopes.labelGuard(source) : constant(label),
      },
      this.answers.of(run),
    );
  }
}

/** Out here, so that the closure keeps nothing of the check alive. */
function constant(label: string): () => string {
  return () => label;
}
