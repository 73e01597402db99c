/** A table whose first column is text and whose others are aligned right. */
export function table(header, rows) {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const pad = (cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column === 0 ? '-' : ':'));
  return [header, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export const section = (title, ...blocks) => [`## ${title}`, ...blocks].join('\n\n') + '\n';

export const formatNumber = (number, digits = 0) =>
  number.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const formatMs = (ms) => formatNumber(ms, ms < 1 ? 2 : ms < 100 ? 1 : 0);
export const formatKb = (bytes) => `${formatNumber(bytes / 1000, bytes < 100_000 ? 1 : 0)} kB`;
export const formatRatio = (ratio) => `${formatNumber(ratio, 2)}×`;

/** A row for each library, and a column of times for each of `measures`, `{ [key]: heading }`. */
export const timeTable = (title, measures, rows) =>
  table(
    [title, ...Object.values(measures)],
    rows.map((row) => [row.name, ...Object.keys(measures).map((key) => formatMs(row[key]))]),
  );
