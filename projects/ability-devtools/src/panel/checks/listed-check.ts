import type { LoggedCheck } from '../../recording/export-log';
import { deciderLabel } from '../decider-label';

/** A row of the list, from the running app or from a file. */
export interface ListedCheck {
  readonly id: number;
  readonly key: string;
  readonly gone?: boolean;
  readonly usesServer?: boolean;
  readonly check: LoggedCheck;
}

export function flagsOf({ check, gone, usesServer }: ListedCheck): string[] {
  const simulated = check.simulated === 'user' ? 'simulated' : check.simulated;
  return [check.stale && 'stale', simulated, usesServer && 'server', gone && 'gone'].filter(
    (flag) => typeof flag === 'string',
  );
}

/** Whether each of the words, in lower case, is somewhere in the row or its thing. */
export function mentions(row: ListedCheck, words: readonly string[]): boolean {
  if (!words.length) {
    return true;
  }
  const { action, subject, source, outcome, reason, error, thing } = row.check;
  const parts = [action, subject, source.label, outcome, deciderLabel(row.check), reason, error];
  const text = [...parts, ...flagsOf(row), JSON.stringify(thing)].join(' ').toLowerCase();
  return words.every((word) => text.includes(word));
}
