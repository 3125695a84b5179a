// What the evaluator notes for the inspector.
import type { Attempt, Registration } from '../matcher-index';

/** The state of a request for a server's answer. It changes in place, and has none of the app's data. */
export interface ServerNote {
  isWaiting: boolean;
  /** When the answer in use arrived, in milliseconds since 1970. */
  answeredAt: number | undefined;
}

/** What one run did. Filled in development only, and only when asked for. */
export interface Trace {
  user?: unknown;
  /** The global abilities and the ability that were asked, in order. */
  readonly asked: Registration[];
  readonly attempts: Attempt[];
  /** The questions that they put to a server. */
  questions?: ServerNote[];
  /** Set by the inspector: `cache` forbids a request, and `nothing` the real user's answers too. */
  serverAccess?(): 'cache' | 'nothing' | undefined;
}

export function noteUser(trace: Trace | undefined, user: unknown): void {
  if (trace) {
    trace.user = user;
  }
}
