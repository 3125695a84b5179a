// As wide as the longest outcome, so that a changed cell changes its own line and no other.
const MIN_WIDTH = 'unmatched'.length;

/** A Markdown table, in which text stays text. */
export function toTable(header: string[], body: string[][]): string {
  const rows = [header, ...body].map((row) =>
    row.map((cell) => cell.replace(/[\\|<]/g, '\\$&').replace(/\s+/g, ' ')),
  );
  const widths = header.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), MIN_WIDTH),
  );
  const rule = widths.map((width) => '-'.repeat(width));
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}
