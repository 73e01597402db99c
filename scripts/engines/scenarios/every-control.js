import * as f from 'bootstrap-form-kit';
import { controls } from './controls.js';

/** One form holds them all, because loading a page costs more than typing into it. */
function fillIn(entries) {
  const nodes = entries.map(
    ([kind, { define, options }]) => define?.(f) ?? f[kind](kind, kind, options),
  );
  return {
    form: f.defineForm([...nodes, f.submit('send', 'Send')]),
    async run(visit) {
      for (const [kind, { enter }] of entries) await enter?.(visit, kind);
      await visit.expectErrors({});
      await visit.clickButton('Send');
      await visit.expectSent(Object.fromEntries(entries.map(([kind, { value }]) => [kind, value])));
    },
  };
}

const all = Object.entries(controls);

export const controlScenarios = [
  { title: 'every control, in Bootstrap 5', ...fillIn(all) },
  {
    title: 'every control, in Bootstrap 4, hydrated',
    props: { version: 4 },
    drawn: 'hydrated',
    ...fillIn(all),
  },
  {
    title: 'every control, without a script',
    drawn: 'without a script',
    ...fillIn(all.filter(([, { needsScript }]) => !needsScript)),
  },
];
