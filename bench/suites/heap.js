import { bundleScripts } from '../bundle.js';
import { kit } from '../libraries.js';
import { formatKb, table } from '../markdown.js';
import { withTab } from '../tab.js';

const FIELDS = 200;
const CYCLES = 200;

/** Compiled code lives on the heap too, and grows until the engine has optimised the hot paths. */
const WARM_UP_CYCLES = 100;

async function liveBytes({ devtools }) {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize } = await devtools.send('Runtime.getHeapUsage');
  return usedSize;
}

async function cycle(tab, count) {
  for (let done = 0; done < count; done++) {
    for (const step of ['mount', 'submit', 'unmount']) await tab.take(step, FIELDS);
  }
}

async function measure(tab) {
  await cycle(tab, WARM_UP_CYCLES);
  const before = await liveBytes(tab);
  await cycle(tab, CYCLES);
  const after = await liveBytes(tab);
  await tab.take('mount', FIELDS);
  return { before, after, oneForm: (await liveBytes(tab)) - after };
}

export async function heap({ browser }) {
  const site = { name: kit.name, hidden: true, ...(await bundleScripts(`text/${kit.id}`)) };
  const { before, after, oneForm } = await withTab(browser, site, measure);
  const rows = [
    ['Before', formatKb(before)],
    [`After mounting, submitting and unmounting ${CYCLES} times`, formatKb(after)],
    ['Held by one mounted form', formatKb(oneForm)],
  ];
  return {
    markdown: table([`${kit.name}, ${FIELDS} fields`, 'Live heap'], rows),
    targets: [
      {
        target: `Heap after ${CYCLES} mounts: grows by less than one mounted form holds`,
        result: `${formatKb(after - before)} of ${formatKb(oneForm)}`,
        met: after - before < oneForm,
      },
    ],
  };
}
