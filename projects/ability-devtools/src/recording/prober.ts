import { untracked } from '@angular/core';
import { producerAccessed, type ReactiveNode } from '@angular/core/primitives/signals';
import { type Sourced, withSources } from '../simulation/signal-sources';
import type { Simulation, Viewer } from '../simulation/simulation';
import type { Answers } from './answers';
import type { Explanation, ScopeInfo } from './check-row';
import type { Recorder } from './recorder';

const MAX_ROUNDS = 8;

/** The arguments of a check, and where it runs. */
export interface Inquiry {
  readonly scope: ScopeInfo;
  readonly subject: unknown;
  readonly action: string;
  readonly thing: unknown;
}

export interface Probe extends Explanation {
  /** The writable signals that the answer rests on. */
  readonly signals: readonly ReactiveNode[];
}

/** Runs checks for another user on the real evaluator, out of the app's sight. */
export class Prober {
  constructor(
    private readonly recorder: Recorder,
    private readonly simulation: Simulation,
    private readonly answers: Answers,
  ) {}

  /**
   * It may write a signal, so call it from an effect or a handler. An effect runs again when a
   * signal that an ability read changes.
   *
   * @returns Nothing if the viewer cannot stand in for the scope's context.
   */
  probe({ scope, subject, action, thing }: Inquiry, viewer: Viewer): Probe | undefined {
    const { value: run, signals } = this.askAs(viewer, () =>
      'user' in viewer && !this.simulation.standsInFor(scope.scope)
        ? undefined
        : this.recorder.observe(() => scope.scope.check(subject, action, thing)).last,
    );
    return (
      run &&
      untracked(() => ({
        question: run.question,
        scope,
        signals,
        answer: this.answers.of({ ...run, simulated: undefined }),
      }))
    );
  }

  /** The same for whatever checks a function makes. It may be called several times. */
  askAs<T>(viewer: Viewer, ask: () => T): { value: T; signals: ReactiveNode[] } {
    const { recorder, simulation } = this;
    const attempt = (): Sourced<T> =>
      withSources(() => simulation.probing(viewer, () => recorder.observe(ask).value));
    const { cachedChecks } = recorder;

    // An ability may read a computed that holds another user's answer. It must forget that one,
    // which may bring more of them to light, and in the end this one.
    const markers = new Set<ReactiveNode>();
    let value: T;
    let sources: ReadonlySet<ReactiveNode>;
    let known: number;
    let rounds = 0;
    do {
      known = markers.size;
      ({ value, sources } = attempt());
      sources.forEach((node) => cachedChecks.isMarker(node) && markers.add(node));
      cachedChecks.expire(markers);
      // A computed that an ability makes anew each time would never end this.
    } while (markers.size > known && ++rounds < MAX_ROUNDS);

    // Following what has just expired would start the caller's effect again, for ever.
    const signals = [...sources].filter(
      (node) =>
        !markers.has(node) && (markers.size ? node.kind === 'signal' : node.kind !== 'computed'),
    );
    signals.forEach((node) => producerAccessed(node));
    return { value, signals };
  }
}

/** The check of a row, unless the app has let go of its thing. */
export function inquiryOf({ question, scope, answer }: Explanation): Inquiry | undefined {
  const subject = answer.subjectRef.deref() ?? undefined;
  const thing = answer.thingRef?.deref();
  const isWhole = subject !== undefined && (!answer.thingRef || thing !== undefined);
  return isWhole && question.action
    ? { scope, subject, action: question.action, thing }
    : undefined;
}
