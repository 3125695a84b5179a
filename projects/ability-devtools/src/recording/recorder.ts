import { DestroyRef, inject, NgZone, untracked } from '@angular/core';
import { Router } from '@angular/router';
import {
  type AbilityDecision,
  type ɵAbilityHook,
  type ɵAbilityScope,
  ɵcreateDecision,
  type ɵObservedCheck,
  type ɵRegistration,
  type ɵUserSource,
} from 'ng-ability';
import type { Simulation } from '../simulation/simulation';
import { Answers } from './answers';
import type { CheckLog } from './check-log';
import type { Answer, Explanation, Question, ScopeInfo } from './check-row';
import type { DirectiveRecord, DirectiveRegistry } from './directive-registry';
import { Questions } from './questions';
import type { Snapshots } from './snapshots';

/** The inspector's hook into the library: every check of every scope passes through here. */
export class Recorder implements ɵAbilityHook {
  readonly scopes = new Map<ɵAbilityScope, ScopeInfo>();
  /** How often each gatekeeper and ability was asked, by matcher. */
  readonly hits = new WeakMap<ɵRegistration, number>();

  readonly #contexts = new Set<() => ɵUserSource>();
  readonly #questions: Questions;
  readonly #answers: Answers;
  #scopeCount = 0;
  /** While the inspector runs checks of its own: those checks, in the order that they finished. */
  #own: ɵObservedCheck[] | undefined;

  constructor(
    private readonly log: CheckLog,
    private readonly directives: DirectiveRegistry,
    private readonly snapshots: Snapshots,
    private readonly simulation: Simulation,
  ) {
    const zone = inject(NgZone);
    this.#questions = new Questions(snapshots);
    this.#answers = new Answers(snapshots, (task) =>
      zone.runOutsideAngular(() => queueMicrotask(task)),
    );
  }

  scopeOpened(scope: ɵAbilityScope): void {
    const id = ++this.#scopeCount;
    const name = scope.parent ? this.#nameScope(id) : 'Root';
    this.scopes.set(scope, { id, name, scope });
    inject(DestroyRef).onDestroy(() => this.scopes.delete(scope));
    this.log.publish();
  }

  context(real: () => ɵUserSource): ɵUserSource {
    this.#contexts.add(real);
    inject(DestroyRef).onDestroy(() => this.#contexts.delete(real));
    return this.simulation.over(real);
  }

  check(check: ɵObservedCheck, next: () => AbilityDecision): AbilityDecision {
    const real = next();
    if (this.#own) {
      check.quiet = true;
      this.#own.push(check);
    }
    try {
      const { source } = check;
      const directive = source?.kind === 'directive' ? this.directives.recordOf(source) : undefined;
      const question = this.#questions.of(check, directive?.question);
      const forced =
        real.outcome === 'pending' ? undefined : this.simulation.forcedAnswer(question);
      const decision =
        forced === undefined
          ? real
          : ɵcreateDecision(
              forced ? 'allowed' : 'denied',
              undefined,
              undefined,
              'Forced in the inspector',
            );
      if (!this.#own) {
        const simulated =
          forced === undefined ? (this.simulation.hasUser() ? 'user' : undefined) : 'forced';
        untracked(() => this.#record(check, directive, question, decision, simulated));
      }
      return decision;
    } catch {
      // Whatever the app's data does to the recorder, the decision stands.
      return real;
    }
  }

  /** The user that the app itself has signed in. */
  realUser(): unknown {
    for (const context of this.#contexts) {
      try {
        const user = context().abilityContext();
        if (user !== null && user !== undefined) {
          return user;
        }
      } catch {
        // The checks of that scope show the failure.
      }
    }
    return null;
  }

  /** Runs checks of the inspector's own, which leave no row, warning or error report. */
  muted<T>(run: () => T): T {
    this.#own = [];
    try {
      return untracked(run);
    } finally {
      this.#own = undefined;
    }
  }

  /** Repeats a recorded check for another user, on the real evaluator. */
  probe({ question, scope, answer }: Explanation, user: unknown): Explanation {
    const subject = answer.subjectRef.deref();
    const thing = answer.thingRef?.deref();
    return this.muted(() =>
      this.simulation.probing(user, () => {
        const decision = scope.scope.check(subject, question.action, thing, true);
        return {
          question,
          scope,
          answer: this.#answers.of(this.#own!.at(-1)!, decision, undefined, answer),
        };
      }),
    );
  }

  /** An injector does not say which route it belongs to, so the URL that opened it stands in. */
  #nameScope(id: number): string {
    const navigation = untracked(inject(Router).currentNavigation);
    const name = navigation
      ? `Route ${String(navigation.extractedUrl).split(/[?#;]/)[0]}`
      : 'Scope';
    const isTaken = !navigation || [...this.scopes.values()].some((other) => other.name === name);
    return isTaken ? `${name} (${id})` : name;
  }

  #record(
    check: ɵObservedCheck,
    directive: DirectiveRecord | undefined,
    question: Question,
    decision: AbilityDecision,
    simulated: Answer['simulated'],
  ): void {
    const { source } = check;
    const scope = this.scopes.get(check.scope)!;
    const label =
      directive?.label ??
      (source?.kind === 'guard'
        ? `${source.name} ${this.snapshots.maskUrl(source.url)}`
        : source
          ? '| can'
          : 'code');
    const key =
      directive?.question === question
        ? directive.rowKeys[0]
        : `${scope.id}\n${label}\n${question.key}`;

    if (directive) {
      this.directives.noteCheck(directive, key, question);
    }
    for (const registration of check.trace.asked) {
      this.hits.set(registration, (this.hits.get(registration) ?? 0) + 1);
    }
    if (this.log.paused()) {
      return;
    }
    const row = this.log.get(key);
    const answer = this.#answers.of(check, decision, simulated, row?.answer);
    if (row) {
      this.log.repeat(row, answer);
    } else {
      this.log.add(
        { key, question, scope, sourceKind: source?.kind ?? 'code', source: label },
        answer,
      );
    }
  }
}
