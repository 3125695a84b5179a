import type { LoggedCheck } from '../../recording/export-log';
import { deciderLabel, reasonOf } from '../decider-label';

/** A row of the list, from the running app or from a file. */
export interface ListedCheck {
  readonly id: number;
  readonly key: string;
  readonly check: LoggedCheck;
}

export function flagsOf({ check }: ListedCheck): string[] {
  const simulated = check.simulated === 'user' ? 'simulated' : check.simulated;
  return [check.stale && 'stale', simulated, check.server && 'server', check.gone && 'gone'].filter(
    (flag) => typeof flag === 'string',
  );
}

/** Whether each of the words, in lower case, is somewhere in the row or its thing. */
export function mentions(row: ListedCheck, words: readonly string[]): boolean {
  const { action, subject, source, outcome, thing } = row.check;
  const parts = [
    action,
    subject,
    source.kind,
    source.label,
    outcome,
    deciderLabel(row.check),
    reasonOf(row.check),
  ];
  const text = [...parts, ...flagsOf(row), JSON.stringify(thing)].join(' ').toLowerCase();
  return words.every((word) => text.includes(word));
}

/** Whether the words are whole ones of the check, as `#2` is of #2 and not of #20. */
export function isExactly({ check }: ListedCheck, words: readonly string[]): boolean {
  const own = `${check.action} ${check.subject}`.toLowerCase().split(/[\s'“”]+/);
  return words.every((word) => own.includes(word) || own.includes(`#${word}`));
}
