import { ɵclassName, type ɵRegistration } from 'ng-ability/policy';
import type { Names } from '../identity/names';
import { Allowance } from './allowance';
import type { Answers } from './answers';
import { callSite } from './call-site';
import type { CheckLog } from './check-log';
import type { CheckRow, Run } from './check-row';
import { PlainRepeats } from './plain-repeats';
import type { ScopeRegistry } from './scope-registry';
import type { SourceRecord, SourceRegistry } from './source-registry';

const MAX_SITES = 3;

/** Files each of the app's checks under its row. */
export class RowWriter {
  /** How often each gatekeeper and ability was asked, by matcher. */
  readonly hits = new WeakMap<ɵRegistration, { count: number }>();
  /** By the call of a guard, the row of its latest check. */
  readonly guardRows = new WeakMap<object, CheckRow>();
  readonly #stacks: Allowance;
  readonly #repeats: PlainRepeats;

  constructor(
    private readonly log: CheckLog,
    private readonly scopes: ScopeRegistry,
    private readonly sources: SourceRegistry,
    private readonly answers: Answers,
    private readonly names: Names,
    later: (task: () => void) => void,
  ) {
    this.#repeats = new PlainRepeats(names, later);
    this.#stacks = new Allowance(20, later);
  }

  /** Lets the panel know of a change that made no row. */
  announce(): void {
    this.log.publish();
  }

  /** Counts a check if it is a plain repeat, and says whether it was. */
  repeat(check: Run['check'], decision: Run['decision']): boolean {
    const row = this.log.paused() ? undefined : this.#repeats.rowOf(check, decision);
    if (row) {
      this.#count(check);
      this.log.repeat(row, row.answer);
    }
    return !!row;
  }

  /** @returns The check's row, unless recording is paused. */
  write(run: Run, record: SourceRecord | undefined): CheckRow | undefined {
    this.#count(run.check);
    // A link may ask one question at two routes.
    if (
      record?.question === run.question &&
      record.row?.seen &&
      !linkOf(run.check) &&
      !this.log.paused()
    ) {
      record.render = this.sources.renders;
      this.log.repeat(record.row, this.answers.of(run, record.row.answer));
      this.#repeats.remember(run, record.row);
      return record.row;
    }
    const row = this.#file(run, record);
    if (record) {
      record.row = row;
      this.#repeats.remember(run, row);
    } else if (row && run.check.source?.kind === 'guard') {
      this.guardRows.set(run.check.source.call ?? row, row);
    } else if (row?.sourceKind === 'code' && row.sites.length < MAX_SITES && this.#stacks.take()) {
      const site = callSite();
      if (site && !row.sites.some((it) => it.place === site.place && it.behind === site.behind)) {
        row.sites = [...row.sites, site];
      }
    }
    return row;
  }

  /** Whether a thing without an id has turned out not to be the one that its row is about. */
  separates(
    run: Pick<Run, 'check' | 'question' | 'askedBy'>,
    record: SourceRecord | undefined,
  ): boolean {
    const { check, question } = run;
    const name = question.thing ?? question.subject;
    const row = name.member[0] === '~' && this.log.get(this.#prefix(run, record) + question.key);
    if (!row) {
      return false;
    }
    const { subjectRef, thingRef } = row.answer;
    return this.names.separate(check.thing ?? check.subject, (thingRef ?? subjectRef).deref());
  }

  #count({ trace }: Run['check']): void {
    for (const registration of trace.asked) {
      (this.hits.get(registration) ?? this.hits.set(registration, { count: 0 }).get(registration)!)
        .count++;
    }
  }

  #prefix(
    { check, askedBy }: Pick<Run, 'check' | 'askedBy'>,
    record: SourceRecord | undefined,
  ): string {
    const { scope, source } = check;
    const asker =
      source?.kind === 'guard'
        ? `${source.name} ${source.url}`
        : `${record?.label ?? askedBy?.name} ${linkOf(check) ?? ''}`;
    return `${this.scopes.all.get(scope)!.id}\n${asker}\n`;
  }

  #file(run: Run, record: SourceRecord | undefined): CheckRow | undefined {
    const { check, question } = run;
    const { source } = check;
    const prefix = this.#prefix(run, record);
    const key = prefix + question.key;
    if (record) {
      this.sources.noteCheck(record, key, question, !!linkOf(check));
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
    const label = record?.label ?? (run.askedBy ? `nested in ${ɵclassName(run.askedBy)}` : 'code');
    return this.log.add(
      {
        key,
        question,
        scope: this.scopes.all.get(check.scope)!,
        sourceKind: source?.kind ?? (run.askedBy ? 'nested' : 'code'),
        source:
          source?.kind === 'guard'
            ? this.scopes.labelGuard(source)
            : this.#label(label, linkOf(check)),
      },
      this.answers.of(run),
    );
  }

  /** Apart, so that the closure keeps nothing of the check alive. */
  #label(label: string, link: string | undefined): () => string {
    const masked = link && this.scopes.maskLater(link);
    return () => (masked ? `${label}: ${masked()}` : label);
  }
}

function linkOf({ source }: Run['check']): string | undefined {
  return source?.kind === 'directive' ? source.link : undefined;
}
