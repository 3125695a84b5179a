import { isRecord } from '../snapshots/json';
import type { CheckRow, Held } from './check-row';
import { inquiryOf } from './prober';

/**
 * The rows that can be asked again, the latest last, each about the newest copy of its record. An app
 * that saves a record gets a new copy, and may never repeat some of the checks on the old one.
 */
export function withNewestCopies(rows: readonly CheckRow[]): CheckRow[] {
  const repeatable = rows.filter(inquiryOf).sort((one, other) => one.seen - other.seen);
  const newest = new Map(repeatable.map((row) => [recordKeyOf(row), row]));
  return repeatable.map((row) => {
    const latest = newest.get(recordKeyOf(row))!;
    if (isOnPage(row) || !isFullCopy(recordOf(latest).deref(), recordOf(row).deref())) {
      return row;
    }
    const place = row.answer.thingRef ? 'thingRef' : 'subjectRef';
    return {
      ...row,
      answer: { ...row.answer, [place]: recordOf(latest), thing: latest.answer.thing },
    };
  });
}

function recordKeyOf({ question: { forceKey, action, subject, thing } }: CheckRow): string {
  return `${forceKey.slice(action.length)}\n${(thing ?? subject).table}`;
}

function recordOf({ answer }: CheckRow): Held {
  return answer.thingRef ?? answer.subjectRef;
}

/** A template says itself which copy it means. */
function isOnPage({ sourceKind, gone }: CheckRow): boolean {
  return (sourceKind === 'directive' || sourceKind === 'pipe') && !gone;
}

/** A newer copy may be a mere stub, such as `{ id }` in a link. */
function isFullCopy(newer: unknown, older: unknown): boolean {
  return isRecord(newer) && isRecord(older) && Object.keys(older).every((field) => field in newer);
}
