import type { AbilityOutcome } from 'ng-ability';
import { LOG_FORMAT, LOG_VERSION, type LoggedCheck } from '../../recording/export-log';
import { isRecord, type Json } from '../../snapshots/json';
import { parseLog } from './parse-log';

export const OUTCOMES: readonly AbilityOutcome[] = [
  'allowed',
  'denied',
  'blocked',
  'unmatched',
  'pending',
  'failed',
];

const MAX_MEGABYTES = 50;
const MAX_DEPTH = 80;

export interface OpenedLog {
  readonly name: string;
  readonly simulation: string | null;
  readonly checks: readonly LoggedCheck[];
}

/** Reads an exported log of any released version, or throws an error that says what is wrong. */
export async function readLog(file: File): Promise<OpenedLog> {
  if (file.size > MAX_MEGABYTES * 1e6) {
    throw new Error(
      `It is larger than ${MAX_MEGABYTES} MB. Clear the log, repeat the steps that matter, and export again.`,
    );
  }
  const { format, version, simulation, checks } = await parseLog(file);
  if (format !== LOG_FORMAT || typeof version !== 'number' || !Array.isArray(checks)) {
    throw new Error(
      'It is not a log of this inspector. Choose a file that "Export the log" saved.',
    );
  }
  if (!Number.isInteger(version) || version < 1 || version > LOG_VERSION) {
    throw new Error(
      `It has format version ${version}, which this release does not know. Update ability-devtools.`,
    );
  }
  const damaged = checks.findIndex((check) => !isLoggedCheck(check));
  if (damaged >= 0) {
    throw new Error(`Check ${damaged + 1} in it is damaged. Export the log again.`);
  }
  return {
    name: file.name,
    simulation: typeof simulation === 'string' ? simulation : null,
    checks: checks as unknown as LoggedCheck[],
  };
}

function isLoggedCheck(check: Json): boolean {
  if (!isRecord(check) || !isRecord(check['source'])) {
    return false;
  }
  const { subject, action, scope, source, count, outcome, previousOutcome = outcome } = check;
  const {
    ability = '',
    matcher = '',
    reason = '',
    error = '',
    simulated = '',
    at,
    cause,
    path,
  } = check;
  const texts = [
    subject,
    action,
    scope,
    source['kind'],
    source['label'],
    ability,
    matcher,
    reason,
    error,
    simulated,
  ];
  return (
    texts.every((text) => typeof text === 'string') &&
    typeof count === 'number' &&
    [outcome, previousOutcome].every((it) => OUTCOMES.includes(it as AbilityOutcome)) &&
    isShallow(check, MAX_DEPTH) &&
    (at === undefined || (typeof at === 'number' && Math.abs(at) < 8e15)) &&
    (cause === undefined || isNested({ nested: [], ...Object(cause) })) &&
    (path === undefined || isPath(path))
  );
}

function isPath(path: Json): boolean {
  const { gatekeepers, matchers, nested } = Object(path);
  const isStep = (step: Json): boolean => hasTexts(step, 'label', 'result');
  return all(gatekeepers, isStep) && all(matchers, isStep) && all(nested, isNested);
}

function isNested(check: Json): boolean {
  const { outcome, nested } = Object(check);
  return (
    hasTexts(check, 'action', 'subject') && OUTCOMES.includes(outcome) && all(nested, isNested)
  );
}

function hasTexts(value: Json, ...keys: string[]): boolean {
  return keys.every((key) => typeof Object(value)[key] === 'string');
}

function all(list: unknown, test: (item: Json) => boolean): boolean {
  return Array.isArray(list) && list.every(test);
}

/** Showing a value takes a call for each level of it. */
function isShallow(value: Json, levels: number): boolean {
  return (
    typeof value !== 'object' ||
    !value ||
    (levels > 0 && Object.values(value).every((it) => isShallow(it, levels - 1)))
  );
}
