import type { CheckRow, Explanation } from '../../recording/check-row';
import { withNewestCopies } from '../../recording/newest-copies';

export interface MatrixRow {
  readonly key: string;
  readonly target: string;
  readonly action: string;
  /** One for the real user and each persona. Absent where it cannot stand in for the scope's context. */
  readonly cells: readonly (Explanation | undefined)[];
}

/** One row for each distinct check that can still be repeated, by subject and then action. */
export function distinctChecks(rows: readonly CheckRow[]): CheckRow[] {
  const distinct = new Map(withNewestCopies(rows).map((row) => [matrixKey(row), row]));
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...distinct.values()].sort(
    (a, b) =>
      compare(a.question.target, b.question.target) ||
      compare(a.question.action, b.question.action),
  );
}

export function matrixKey({ scope, question }: Explanation): string {
  return `${scope.id}\n${question.key}`;
}

export function targetLabel({ scope, question }: Explanation): string {
  return scope.scope.parent ? `${question.target} (${scope.name})` : question.target;
}

export function toMarkdown(personas: readonly string[], rows: readonly MatrixRow[]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const text = (value: string): string =>
    value.replace(/[\\`*_[\]<>|~&@:]/g, '\\$&').replace(/\s+/g, ' ');
  const header = ['Subject', 'Action', ...personas.map(text)];
  return [
    line(header),
    line(header.map(() => '---')),
    ...rows.map(({ target, action, cells }) =>
      line([
        text(target),
        text(action),
        ...cells.map((cell) => cell?.answer.decision.outcome ?? 'n/a'),
      ]),
    ),
  ].join('\n');
}
