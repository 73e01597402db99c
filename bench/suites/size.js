import { gzipSync } from 'node:zlib';
import { bundleForm } from '../bundle.js';
import { kit } from '../libraries.js';
import { formatKb, table } from '../markdown.js';

const BUDGET_BYTES = 39_000;

async function measure(library) {
  const code = await bundleForm(library);
  const gzipped = gzipSync(code, { level: 9 }).length;
  return { ...library, minified: Buffer.byteLength(code), gzipped };
}

export async function size({ libraries }) {
  const data = await Promise.all(libraries.map(measure));
  const rows = data.map((row) => [row.name, formatKb(row.minified), formatKb(row.gzipped)]);
  return {
    markdown: table(['The text form, without React', 'Minified', 'Gzipped'], rows),
    targets: data
      .filter(({ id }) => id === kit.id)
      .map(({ gzipped }) => ({
        target: `The text form, gzipped: at most ${formatKb(BUDGET_BYTES)}`,
        result: formatKb(gzipped),
        met: gzipped <= BUDGET_BYTES,
      })),
  };
}
