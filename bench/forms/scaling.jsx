import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { textControls } from './text/kit.jsx';
import { listFields } from './text/shared.jsx';

export { createForm } from './text/kit.jsx';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const words = (count) => times(count, (index) => `Word ${index}`);

function draw(nodes, defaultValues, onSubmit) {
  const form = f.defineForm([...nodes, f.submit('send', 'Send')]);
  return <BootstrapForm {...{ form, defaultValues, onSubmit }} />;
}

export function parser(fields) {
  const form = f.defineForm(textControls(fields));
  return (data) => f.parseForm(form, data);
}

// Without a `max` of its own, a list might stop at the default limit of 1,000 rows.
export const repeat = (size) =>
  draw([f.repeat('rows', 'Rows', textControls(listFields(2)), { max: 2 * size })], {
    rows: times(size, () => ({ field0: 'one', field1: 'two' })),
  });

export function table(size, onSubmit) {
  const columns = [
    f.text('code', 'Code', { required: true, rules: [f.unique()] }),
    f.integer('qty', 'Quantity', { required: true }),
  ];
  const total = f.derive(['rows'], (rows) => rows.reduce((sum, { qty }) => sum + qty, 0));
  return draw(
    [
      f.table('rows', 'Rows', columns, { max: 2 * size }),
      f.computed('total', 'Total', total, { format: String }),
    ],
    { rows: times(size, (index) => ({ code: `c${index}`, qty: 1 })) },
    onSubmit,
  );
}

export const combobox = (size) => draw([f.combobox('word', 'Word', { items: words(size) })]);

export const multiCombobox = (size) =>
  draw([f.multiCombobox('words', 'Words', { items: words(2 * size) })], { words: words(size) });

export const tags = (size) => draw([f.tags('words', 'Words')], { words: words(size) });

export function tabs(size, fieldsInTab) {
  const controls = textControls(listFields(size * fieldsInTab));
  return draw([f.tabs(times(size, (at) => f.tab(`Tab ${at}`, controls.splice(0, fieldsInTab))))]);
}
