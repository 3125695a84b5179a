// Says who makes a check. The source is no argument of `can()`, since apps replace the service in
// their tests and spy on its calls. It is set for the length of the call instead.
import {
  type AbilityDecision,
  type DecisionRecord,
  ɵcurrentCheck as currentCheck,
} from 'ng-ability/policy';
import { pipeDetails, type SourceDetails } from '../development/source-details';

/** Who makes a check. A call from the app's own code has none. */
export interface CheckSource {
  readonly kind: DecisionRecord['source'];
  /** What stays the same from one of its checks to the next: a directive, a pipe or a guard's call. */
  readonly owner: object;
  /** Development only. */
  details?: SourceDetails;
  /** Hears each of its decisions. An app's own directive learns in this way what its boolean rests on. */
  checked?: (decision: AbilityDecision) => void;
}

let current: CheckSource | undefined;

/** Attributes the checks that a function makes to a source. Without one, that of the caller stays. */
export function withSource<T>(source: CheckSource | undefined, check: () => T): T {
  const outer = current;
  current = source ?? outer;
  try {
    return check();
  } finally {
    current = outer;
  }
}

/** The source of a check that begins now. One that an ability makes in turn has none. */
export function currentSource(): CheckSource | undefined {
  return currentCheck() ? undefined : current;
}

/** The source of a pipe's checks. It runs in the pipe's injection context. */
export function pipeSource(pipe: object, name: string): CheckSource {
  const source: CheckSource = { kind: 'pipe', owner: pipe };
  if (ngDevMode) {
    source.details = pipeDetails(name);
  }
  return source;
}
