import type { AbilityDecision } from './ability-decision';

/** One decision, as a listener gets it. */
export interface DecisionRecord {
  readonly subject: unknown;
  /** A name, or the `{ any }` or `{ all }` that was asked. */
  readonly action: unknown;
  readonly thing: unknown;
  /** `null` for a guest. */
  readonly user: unknown;
  readonly decision: AbilityDecision;
  readonly source: 'guard' | 'directive' | 'pipe' | 'code';
}

/** Calls a listener, and passes on what it throws or rejects with. */
export async function tell(
  listen: () => unknown,
  onError: (error: unknown) => void,
): Promise<void> {
  try {
    await listen();
  } catch (error) {
    onError(error);
  }
}
