import type { AbilityDecision } from './ability-decision';

/** One decision, as a listener gets it. */
export interface DecisionRecord {
  readonly subject: unknown;
  /** A name, or the `{ any }` or `{ all }` that was checked. */
  readonly action: unknown;
  readonly thing: unknown;
  /** `null` for a guest. */
  readonly user: unknown;
  readonly decision: AbilityDecision;
  readonly source: 'guard' | 'directive' | 'pipe' | 'code';
}

/** Calls a function of the app's, and passes on what it throws or rejects with. */
export async function callAndReport(
  call: () => unknown,
  onError: (error: unknown) => void,
): Promise<void> {
  try {
    await call();
  } catch (error) {
    onError(error);
  }
}
