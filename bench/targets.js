import { formatRatio, table } from './markdown.js';

/**
 * Holds the `measure` of one library to `limit` times that of the fastest of `rivals`. It gives no
 * target unless all of them ran.
 */
export function ratioTarget(target, rows, { own, measure, rivals, limit }) {
  const [ours, ...theirs] = [own, ...rivals].map(({ id }) => rows.find((row) => row.id === id));
  if (!ours || theirs.includes(undefined)) return [];
  const fastest = theirs.reduce((a, b) => (b[measure] < a[measure] ? b : a));
  const ratio = ours[measure] / fastest[measure];
  const rival = rivals.length > 1 ? ` ${fastest.name}` : '';
  return { target, result: formatRatio(ratio) + rival, met: ratio <= limit };
}

export const targetTable = (targets) =>
  table(
    ['Target', 'Measured', 'Verdict'],
    targets.map(({ target, result, met }) => [target, result, met ? 'met' : '**missed**']),
  );
