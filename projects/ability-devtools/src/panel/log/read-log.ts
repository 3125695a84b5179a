import type { AbilityOutcome } from 'ng-ability';
import { LOG_FORMAT, LOG_VERSION, type LoggedCheck } from '../../recording/export-log';
import { isRecord, type Json } from '../../snapshots/json';

export const OUTCOMES: readonly AbilityOutcome[] = [
  'allowed',
  'denied',
  'blocked',
  'unmatched',
  'pending',
  'failed',
];

const MAX_MEGABYTES = 50;
const MAX_DEPTH = 50;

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
  const { format, version, simulation, checks } = parse(await textOf(file));
  if (format !== LOG_FORMAT || typeof version !== 'number' || !Array.isArray(checks)) {
    throw new Error(
      'It is not a log of this inspector. Choose a file that "Export the log" saved.',
    );
  }
  if (version !== LOG_VERSION) {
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

/** Not `file.text()`, which jsdom lacks. */
function textOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader.readAsText(file);
  });
}

function parse(text: string): Record<string, Json> {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function isLoggedCheck(check: Json): boolean {
  if (!isRecord(check) || !isRecord(check['source'])) {
    return false;
  }
  const { subject, action, scope, source, count, outcome, previousOutcome = outcome } = check;
  const { ability = '', matcher = '', reason = '', error = '', simulated = '' } = check;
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
    isShallow(check, MAX_DEPTH)
  );
}

/** Showing a value takes a call for each level of it. */
function isShallow(value: Json, levels: number): boolean {
  return (
    typeof value !== 'object' ||
    !value ||
    (levels > 0 && Object.values(value).every((it) => isShallow(it, levels - 1)))
  );
}
