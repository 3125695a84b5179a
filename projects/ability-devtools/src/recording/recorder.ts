import { DestroyRef, inject, signal, untracked } from '@angular/core';
import { getActiveConsumer, setActiveConsumer } from '@angular/core/primitives/signals';
import type {
  AbilityDecision,
  ɵAbilityHook,
  ɵAbilityScope,
  ɵGuardDecision,
  ɵObservedCheck,
} from 'ng-ability';
import { ɵcreateDecision, type ɵServerNote, type ɵUserContext } from 'ng-ability/policy';
import type { Names } from '../identity/names';
import { Questions } from '../identity/questions';
import type { Version1Keys } from '../identity/version-1-keys';
import { CachedChecks, isCache } from '../simulation/cached-checks';
import { nodeOf, withSources } from '../simulation/signal-sources';
import type { Simulation } from '../simulation/simulation';
import { withoutError } from './answers';
import type { NestedCheck, Run } from './check-row';
import type { Navigations } from './navigations';
import { MAX_NESTED } from './root-cause';
import type { RowWriter } from './row-writer';
import type { ScopeRegistry } from './scope-registry';
import type { SourceRecord, SourceRegistry } from './source-registry';

const NONE: readonly NestedCheck[] = [];

/** A check that is running. */
interface Frame {
  readonly check: ɵObservedCheck;
  readonly askedBy: Run['askedBy'];
  readonly consumer: unknown;
  /** Whether it, or an outer check, runs inside one of the app's `computed`s. */
  readonly isCached: boolean;
  /** The questions of its nested checks. */
  notes?: readonly ɵServerNote[];
  nested: readonly NestedCheck[];
  restsOnForce: boolean;
}

/** The inspector's hook into the library: every check of every scope passes through here. */
export class Recorder implements ɵAbilityHook {
  readonly cachedChecks = new CachedChecks();
  /** Read by each forced check, so that it can be found behind a `computed`. */
  readonly #forces = signal(0);
  readonly #questions: Questions;
  #hasCachedForce = false;
  #frame: Frame | undefined;
  /** While the inspector runs checks of its own: the one that finished last. */
  #own: { last?: Run } | undefined;

  constructor(
    private readonly scopes: ScopeRegistry,
    private readonly sources: SourceRegistry,
    private readonly rows: RowWriter,
    private readonly simulation: Simulation,
    private readonly navigations: Navigations,
    names: Names,
    private readonly oldKeys: Version1Keys,
  ) {
    this.#questions = new Questions(names);
  }

  context(real: () => ɵUserContext, scope: ɵAbilityScope): ɵUserContext {
    this.scopes.open(scope, !!this.#own && !!scope.parent);
    this.rows.announce();
    this.simulation.contexts.add(scope, real);
    inject(DestroyRef).onDestroy(() => this.simulation.contexts.delete(scope));
    return this.simulation.over(scope, real);
  }

  check(check: ɵObservedCheck, next: () => AbilityDecision): AbilityDecision {
    const consumer = getActiveConsumer();
    const outer = this.#frame;
    const isCached =
      !check.source && isCache(consumer) && (outer ? consumer !== outer.consumer : !this.#own);
    if (isCached) {
      this.cachedChecks.mark(consumer);
    }
    // A force must reach the check even if it never reads the user.
    const { forced, persona, edits } = this.simulation.state();
    check.trace.serverAccess = this.#serverAccess;
    const frame: Frame = (this.#frame = {
      check,
      // A computed is the app's own, whoever happens to read it first.
      askedBy: isCached ? undefined : outer?.check.trace.asked.at(-1)?.no.ability,
      consumer,
      isCached: isCached || !!outer?.isCached,
      nested: NONE,
      restsOnForce: false,
    });
    let decision: AbilityDecision;
    try {
      decision = next();
    } finally {
      this.#frame = outer;
    }

    // Not untracked(), whose closure shows in the benchmark.
    setActiveConsumer(null);
    let isForced = false;
    try {
      const isPlain =
        !this.#own &&
        !outer &&
        frame.nested === NONE &&
        persona === null &&
        !forced.length &&
        !edits.length;
      if (isPlain && this.rows.repeat(check, decision)) {
        return decision;
      }
      const run = this.#finish(check, decision, frame, forced.length > 0);
      ({ decision, isForced } = run);
      if (outer) {
        outer.notes = run.server
          ? [...(outer.notes ?? []), ...run.server.notes].slice(0, MAX_NESTED)
          : outer.notes;
        outer.restsOnForce ||= run.simulated === 'forced';
        if (outer.nested.length < MAX_NESTED) {
          outer.nested = [
            ...outer.nested,
            {
              question: run.question,
              decision: withoutError(decision),
              isForced,
              nested: run.nested,
            },
          ];
        }
      }
      this.#hasCachedForce ||= isCached && run.simulated === 'forced';
    } catch {
      // Whatever the app's data does to the recorder, the decision stands.
    } finally {
      setActiveConsumer(consumer);
    }
    if (isForced) {
      this.#forces();
    }
    return decision;
  }

  guard(verdict: ɵGuardDecision): void {
    this.navigations.judged(verdict, this.rows.guardRows.get(verdict.call));
  }

  isMuted(): boolean {
    return !!this.#own;
  }

  /** Runs checks of the inspector's own, which leave no row, warning or error report. */
  muted<T>(run: () => T): T {
    return untracked(() => this.observe(run).value);
  }

  /** Like {@link muted}, but it tracks signals, and gives the check that finished last. */
  observe<T>(run: () => T): { value: T; last?: Run } {
    const [own, frame] = [this.#own, this.#frame];
    const seen = (this.#own = {});
    this.#frame = undefined;
    try {
      const value = run();
      return { ...seen, value };
    } finally {
      this.#own = own;
      this.#frame = frame;
    }
  }

  /** A server answers for whoever is really signed in, and only the app may ask it. */
  readonly #serverAccess = (): 'cache' | 'nothing' | undefined => {
    const frame = this.#frame!;
    const consumer = getActiveConsumer();
    const isInCache = isCache(consumer) && consumer !== frame.consumer;
    if (isInCache) {
      this.cachedChecks.mark(consumer);
    }
    if (this.simulation.standsInFor(frame.check.scope)) {
      return 'nothing';
    }
    // A computed of the app's keeps what it is told, and only a probe expires it afterwards.
    const isTheApps = (isInCache || frame.isCached) && !this.simulation.isProbing;
    return this.#own && !isTheApps ? 'cache' : undefined;
  };

  #finish(check: ɵObservedCheck, real: AbilityDecision, frame: Frame, mayBeForced: boolean): Run {
    const { source } = check;
    const record = source && source.kind !== 'guard' ? this.sources.recordOf(source) : undefined;
    const question = this.#ask(frame, real, record);
    const isLoading = real.outcome === 'pending' && !real.ability;
    const force =
      isLoading || !mayBeForced
        ? undefined
        : this.simulation.forceOn(question, () => this.oldKeys.of(check));
    const isForced = !!force;
    const isSimulated = this.simulation.standsInFor(check.scope);
    const notes = frame.notes
      ? [...frame.notes, ...(check.trace.questions ?? [])]
      : check.trace.questions;
    const run: Run = {
      check,
      question,
      decision: force
        ? ɵcreateDecision(force.allowed ? 'allowed' : 'denied', {
            reason: 'Forced in the inspector',
          })
        : real,
      isForced,
      simulation: isSimulated ? (this.simulation.state().persona ?? 'the edited user') : undefined,
      askedBy: frame.askedBy,
      nested: frame.nested,
      server: notes && { notes, isWithheld: isSimulated },
      simulated:
        isForced || frame.restsOnForce || this.#restsOnCachedForce(check)
          ? 'forced'
          : isSimulated
            ? 'user'
            : undefined,
    };
    if (this.#own) {
      this.#own.last = run;
    } else {
      this.scopes.use(check.scope);
      const row = this.rows.write(run, record);
      if (row?.sourceKind === 'code' && !frame.consumer) {
        this.navigations.asked(row);
      }
    }
    return run;
  }

  #ask(
    { check, askedBy }: Frame,
    real: AbilityDecision,
    record: SourceRecord | undefined,
  ): Run['question'] {
    const index = this.scopes.loadedIndex(check);
    const question = this.#questions.of(check, index, record?.question);
    const isRepeat =
      question === record?.question && record.row?.answer.decision.outcome === real.outcome;
    return !isRepeat && !this.#own && this.rows.separates({ check, question, askedBy }, record)
      ? this.#questions.of(check, index)
      : question;
  }

  /** A `computed` that has its value makes no check, so only the signals behind it show a force. */
  #restsOnCachedForce({ scope, subject, action, thing }: ɵObservedCheck): boolean {
    return (
      this.#hasCachedForce &&
      !this.#own &&
      this.simulation.state().forced.length > 0 &&
      withSources(() => this.observe(() => scope.check(subject, action, thing))).sources.has(
        nodeOf(this.#forces),
      )
    );
  }
}
