import type { AbilityOutcome } from 'ng-ability';
import { OUTCOMES } from '../log/read-log';
import type { ListedCheck } from './listed-check';

/** Fewer are quicker to read than to unfold. */
const MIN_GROUP = 9;

/** What tells a thing from others of its kind, in the name that a row has for it. */
const MEMBER = / ?[#“{].*/s;

/** Like checks on many things. */
export interface CheckGroup {
  readonly key: string;
  readonly kind: string;
  readonly isUnfolded: boolean;
  readonly size: number;
  readonly counts: readonly { readonly outcome: AbilityOutcome; readonly count: number }[];
  /** One that does not allow, if there is any. */
  readonly sample: ListedCheck;
}

export type Line = CheckGroup | (ListedCheck & { readonly isMember?: true });

export function isGroup(line: Line): line is CheckGroup {
  return 'counts' in line;
}

/**
 * Puts a group where its first row was. A folded one still shows its selected row.
 *
 * @param prefix - Keeps the keys of two lists apart.
 */
export function foldChecks(
  rows: readonly ListedCheck[],
  unfolded: ReadonlySet<string>,
  selectedKey: string | null,
  prefix = '',
): Line[] {
  const groups = new Map<string, ListedCheck[]>();
  let last: { row: ListedCheck; kind: string; members: ListedCheck[] } | undefined;
  const groupOfRow = rows.map((row) => {
    const kind = row.check.subject.replace(MEMBER, '');
    // The rows of a list follow each other, and building a key for each shows in the benchmark.
    if (!last || last.kind !== kind || !areAlike(last.row, row)) {
      const key = keyOf(row, prefix);
      last = { row, kind, members: groups.get(key) ?? groups.set(key, []).get(key)! };
    }
    last.members.push(row);
    return last.members;
  });

  return rows.flatMap((row, at): Line | Line[] => {
    const members = groupOfRow[at];
    if (members.length < MIN_GROUP) {
      return row;
    }
    if (members[0] !== row) {
      return NONE;
    }
    const key = keyOf(row, prefix);
    const shown = unfolded.has(key) ? members : members.filter((it) => it.key === selectedKey);
    return [
      groupOf(members, key, unfolded.has(key)),
      ...shown.map((it) => ({ ...it, isMember: true as const })),
    ];
  });
}

const NONE: Line[] = [];

function areAlike({ check: one }: ListedCheck, { check: other }: ListedCheck): boolean {
  return (
    one.action === other.action &&
    one.source.label === other.source.label &&
    one.scope === other.scope &&
    one.gone === other.gone
  );
}

function keyOf({ check }: ListedCheck, prefix: string): string {
  const { action, subject, source, scope, gone } = check;
  return ['group', prefix, action, subject.replace(MEMBER, ''), source.label, scope, gone].join(
    '\n',
  );
}

function groupOf(members: readonly ListedCheck[], key: string, isUnfolded: boolean): CheckGroup {
  const counts = countOutcomes(members);
  return {
    key,
    kind: members[0].check.subject.replace(MEMBER, '').replace(/ ·$/, ''),
    isUnfolded,
    size: members.length,
    counts: counts.filter(({ count }) => count),
    sample: members.find(({ check }) => check.outcome !== 'allowed') ?? members[0],
  };
}

export function countOutcomes(rows: readonly ListedCheck[]): CheckGroup['counts'] {
  const counts = OUTCOMES.map((outcome) => ({ outcome, count: 0 }));
  rows.forEach(({ check }) => counts[OUTCOMES.indexOf(check.outcome)].count++);
  return counts;
}
