import { scriptTime } from './clock.js';
import * as f from 'bootstrap-form-kit';
import { BootstrapForm } from 'bootstrap-form-kit/react';
import { textControls } from '../forms/kit.jsx';
import { click, expectEqual, listFields, mount, stage, textInputs } from './stage.js';

const ROW_FIELDS = listFields(2);

const findButton = (text) =>
  [...stage.querySelectorAll('button')].findLast((button) => text.test(button.textContent));

const expectRows = (count) => expectEqual('Rows', textInputs().length / ROW_FIELDS.length, count);

/** The steps that only this library takes, shaped like those of `formSteps`. */
export const scalingSteps = {
  parseForm(size) {
    const fields = listFields(size);
    const form = f.defineForm(textControls(fields));
    const data = new FormData();
    for (const { name, label } of fields) data.append(name, label);
    let result;
    return {
      run: () => scriptTime(async () => (result = await f.parseForm(form, data))),
      check() {
        expectEqual('The result is ok', result?.ok, true);
        for (const { name, label } of fields) expectEqual(name, result.values[name], label);
      },
    };
  },

  mountRows(size) {
    // Without a `max` of its own, a repeat might stop at the default limit of 1,000 rows.
    const repeat = f.repeat('rows', 'Rows', textControls(ROW_FIELDS), { max: 2 * size });
    const form = f.defineForm([repeat, f.submit('send', 'Send')]);
    const rows = Array.from({ length: size }, () => ({ field0: 'one', field1: 'two' }));
    return {
      run: () => mount(() => <BootstrapForm form={form} defaultValues={{ rows }} />),
      check: () => expectRows(size),
    };
  },

  addRow(size) {
    const button = findButton(/\bAdd\b/);
    return { run: () => click(button), check: () => expectRows(size + 1) };
  },
};
